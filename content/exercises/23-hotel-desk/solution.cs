public class HotelDesk
{
    readonly Dictionary<int, string> guests = [];

    public bool IsTaken(int room) =>
        guests.ContainsKey(room);

    public string this[int room]
    {
        get
        {
            // TODO: Return the guest's name, or "free".
            return guests.GetValueOrDefault(room, "free");
            // END
        }
        set
        {
            // TODO: Store value as the room's guest.
            guests[room] = value;
            // END
        }
    }
}

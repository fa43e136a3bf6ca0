public interface IQueueView
{
    string this[int place] { get; }
    int this[string name] { get; }
}

public class ClinicQueue
{
    readonly List<string> names = [];

    public void Join(string name) => names.Add(name);

    public string this[int place] => names[place];
    public int this[string name] => names.IndexOf(name);

    public IQueueView View()
    {
        // TODO: Return an object of your class.
        return new QueueScreen(this);
        // END
    }
}

// TODO(add): Write a class that implements IQueueView.
class QueueScreen(ClinicQueue queue) : IQueueView
{
    public string this[int place] => queue[place];
    public int this[string name] => queue[name];
}
// END

using static IndexerLab.Harness;

Check("1. Each person pays the island's fare", () =>
{
    var fares = new FareTable { ["Skye"] = 500, ["Mull"] = 320 };
    var office = new TicketOffice(fares);
    Equal(() => office.Total("Skye", 1), 500);
    Equal(() => office.Total("Mull", 3), 960);
});

Check("2. One person in a group travels free", () =>
{
    var office = new TicketOffice(new FareTable { ["Skye"] = 500 });
    Equal(() => office.Total("Skye", 4), 1500);
    Equal(() => office.Total("Skye", 9), 4000);
});

Check("3. A new fare is used at once", () =>
{
    var fares = new FareTable { ["Skye"] = 500 };
    var office = new TicketOffice(fares);
    Equal(() => office.Total("Skye", 2), 1000);
    fares["Skye"] = 600;
    Equal(() => office.Total("Skye", 2), 1200);
});

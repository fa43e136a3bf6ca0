using static IndexerLab.Harness;

Check("1. A stored count comes back", () =>
{
    var tally = new NewTally();
    tally["tea"] = 2;
    Equal(() => tally["tea"], 2);
});

Check("2. A new word has the count 0", () =>
{
    var tally = new NewTally();
    Equal(() => tally["jam"], 0);
});

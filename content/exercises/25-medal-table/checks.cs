using static IndexerLab.Harness;

Check("1. Each medal is accepted", () =>
{
    var table = new MedalTable();
    Equal(() => table.Award("gold"), true);
    Equal(() => table.Award("silver"), true);
    Equal(() => table.Award("bronze"), true);
});

Check("1. Each medal has its own count", () =>
{
    var table = new MedalTable();
    table.Award("bronze");
    table.Award("gold");
    table.Award("bronze");
    Equal(() => table[Medal.Gold], 1);
    Equal(() => table[Medal.Silver], 0);
    Equal(() => table[Medal.Bronze], 2);
});

Check("2. Another word is no medal", () =>
{
    var table = new MedalTable();
    Equal(() => table.Award("tin"), false);
    Equal(() => table.Award("toString"), false);
    Equal(() => table[Medal.Gold], 0);
});

Check("3. The text 7 is no medal", () =>
{
    var table = new MedalTable();
    Equal(() => table.Award("7"), false);
});

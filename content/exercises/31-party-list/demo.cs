var party = new PartyList();
party["Ana"] = 0;
party["Ben"] = 2;
party.Remove("BEN");

if (party.Has("ana")) Console.WriteLine("Ana is coming");
if (!party.Has("Ben")) Console.WriteLine("Ben is not");

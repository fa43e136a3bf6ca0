var sheet = new PretendSheet();
sheet.Range["A1"].Value = 20;
Console.WriteLine(sheet.get_Range("A1").Value);

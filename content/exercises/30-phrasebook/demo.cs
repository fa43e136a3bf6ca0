var book = new Phrasebook();
book.Add("bread", "pain");
book.Add("pain", "douleur");
Console.WriteLine(book.French["pain"]);
Console.WriteLine(book.English["pain"]);

var book = new StoryBook();
book.Add("The storm");
book.Add("The island");
foreach (var title in book) Console.WriteLine(title);

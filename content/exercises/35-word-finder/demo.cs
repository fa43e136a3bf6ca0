var finder = new WordFinder(["cat", "goat", "owl"]);
Show(finder[word => word.EndsWith("t")]);
Show(finder[WordFinder.OfLength(3)]);

void Show(List<string> found) =>
    Console.WriteLine(string.Join(", ", found));

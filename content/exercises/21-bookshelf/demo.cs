var shelf = new Bookshelf();
Console.WriteLine(shelf[0]);
shelf[1] = "Kim";
Console.WriteLine(shelf[1]);

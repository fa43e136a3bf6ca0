var chat = new ChatHistory(["Hi", "Lunch?", "See you"]);
Console.WriteLine(chat[^1]);
Console.WriteLine(string.Join(" / ", chat.Last(2)));

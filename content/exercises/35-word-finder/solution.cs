public class WordFinder(List<string> words)
{
    public List<string> this[Predicate<string> test]
    {
        get
        {
            // TODO: Return the words that pass the test.
            return words.FindAll(test);
            // END
        }
    }

    public static Predicate<string> OfLength(int letters)
    {
        // TODO: Return a test for words of this length.
        return word => word.Length == letters;
        // END
    }
}

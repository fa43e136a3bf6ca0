public class ChatHistory(string[] messages)
{
    public string this[Index position]
    {
        get
        {
            // TODO: Return the message at this position.
            return messages[position];
            // END
        }
    }

    public string[] Last(int count)
    {
        // TODO: Return the last count messages.
        return messages[^count..];
        // END
    }
}

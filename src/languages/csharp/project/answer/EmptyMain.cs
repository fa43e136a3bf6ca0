file static class EmptyMain
{
    static void Main() { }
}

// Every form of indexer gives its exact rows, and the program does what it does untraced.
import { describe, expect, test } from "vitest";
import { hasCSharp } from "../support/course.ts";
import { useExecutor } from "../support/executor.ts";
import { traceAlike } from "../support/trace.ts";

describe.skipIf(!hasCSharp)("a trace of C#", () => {
  const executor = useExecutor("csharp");
  const trace = (text) => traceAlike(executor(), "csharp", text);

  test("covers each way to declare an indexer", async () => {
    const { rows, ending } = await trace(`var grid = new Grid<string>(); grid[2, 3] = "x"; _ = grid[2, 3];
      _ = ((IA)new Both())[1]; _ = ((IB)new Both())[1]; _ = new Both()["a"];
      var cells = new Cells(); cells[0] += 5; Console.WriteLine(cells["first"]);
      _ = new Once { [1] = 2 }; _ = new Once()[1, 2, 3]; _ = new Once()[new Pair(1, 2)]; _ = new Once()['c'];
      var counter = new Counter(); _ = counter[2]; Console.WriteLine(counter[3] + new Fixed(4)[1]);
      var words = new Words("ab cd"); _ = words[3..]; _ = words["cd".AsSpan()]; _ = words[words];
      Base child = new Child(); _ = child[1];
      dynamic bag = new Bag(); bag["n"] = 1; _ = new Bag()[bag["n"], ""];
      class Grid<T> { T last = default!; public T this[int x, int y] { get => last; set => last = value; } }
      interface IA { int this[int i] { get; } }
      interface IB { int this[int i] => i + 20; }
      class Both : IA, IB { int IA.this[int i] => i + 10; public (int n, string? s) this[string k] => (1, null); }
      class Cells { int[] all = [1]; public ref int this[int i] => ref all[i];
        public ref readonly int this[string k] { get { return ref all[0]; } } }
      record struct Pair(int A, int B);
      class Once { public int this[int i] { get => 0; init { } } public int this[params int[] all] => all.Sum();
        public long this[in Pair p] => p.B; public Func<int> this[char c, int n = 7] { get { return () => { return n; }; } } }
      struct Counter { int sum; public int this[int i] => sum += i; }
      readonly struct Fixed(int n) { public int this[int i] => n + i; }
      readonly ref struct Words(ReadOnlySpan<char> text) { readonly ReadOnlySpan<char> text = text;
        public ReadOnlySpan<char> this[Range r] => text[r]; public Words this[Words w] => w;
        public Span<int> this[scoped ReadOnlySpan<char> word] => new[] { text.IndexOf(word) }; }
      class Base { public virtual int this[int i] => i; }
      class Child : Base { public override int this[int i] => base[i + 1] * 10; }
      class Bag { dynamic? kept; public dynamic? this[string k] { get => kept; set => kept = value; }
        public dynamic this[dynamic a, string b] => a + 1; }`);
    expect(ending.kind).toBe("finished");
    expect(rows).toMatchInlineSnapshot(`
      "
      1>9 set Grid<T>.this[int, int] 2, 3 = "x"
      1>9 get Grid<T>.this[int, int] 2, 3 = "x"
      2>12 get Both.IA.this[int] 1 = 11
      2>11 get IB.this[int] 1 = 21
      2>12 get Both.this[string] "a" = (1, null)
      3>13 get Cells.this[int] 0 = 1
      3>14 get Cells.this[string] "first" = 6
      4>16 set Once.this[int] 1 = 2
      4>16 get Once.this[params int[]] [1, 2, 3] = 6
      4>17 get Once.this[in Pair] Pair { A = 1, B = 2 } = 2
      4>17 get Once.this[char, int] 'c', 7 = Func<int>
      5>18 get Counter.this[int] 2 = 2
      5>18 get Counter.this[int] 3 = 5
      5>19 get Fixed.this[int] 1 = 5
      6>21 get Words.this[Range] 3..^0 = "cd"
      6>22 get Words.this[scoped ReadOnlySpan<char>] "cd" = [3]
      6>21 get Words.this[Words] Words = Words
      7>24 get Child.this[int] 1 = 20
        24>23 get Base.this[int] 2 = 2
      8>25 set Bag.this[string] "n" = 1
      8>25 get Bag.this[string] "n" = 1
      8>26 get Bag.this[dynamic, string] 1, "" = 2
      "
    `);
  });

  test("covers each way to use one, on the line of its brackets", async () => {
    const { rows, output } = await trace(`var (s, i) = (new Stock(), 0);
      s[Next()] += 5;
      s["k1"]++;
      s["new"] ??= 1; s["new"] ??= 2;
      s[" a "] = -3;
      for (var turn = 0; turn < 2; turn++)
        _ = new Stock
        {
          ["x"] = turn,
          ["y"] = s["new"],
        };
      s["sum"] =
        s["k1"] + new List<int> { 1 }[0] +
        s["new"];
      Console.WriteLine(i > 5
        ? s["never"]
        : s["k1"]);
      Console.WriteLine(
        $"{s["a"]} {i}");
      _ = new Shelf().ElementAt(0) + new Shelf()[^1];
      if (new Shelf() is [var only]) (s["p"], s["q"]) = (only, 2);
      string Next() => $"k{++i}";
      class Shelf() : List<int>([7]), IList<int> { public new int this[int at] { get => base[at]; set { } } }
      class Stock
      {
        readonly Dictionary<string, int?> all = new() { ["k1"] = 10 };
        public int? this[string key]
        {
          get { return all.GetValueOrDefault(key); }
          set { key = key.Trim(); if (value < 0) value = 0; all[key] = value; }
        }
      }`);
    expect(output).toBe("16\n0 1\n");
    expect(rows).toMatchInlineSnapshot(`
      "
      2>29 get Stock.this[string] "k1" = 10
      2>30 set Stock.this[string] "k1" = 15
      3>29 get Stock.this[string] "k1" = 15
      3>30 set Stock.this[string] "k1" = 16
      4>29 get Stock.this[string] "new" = null
      4>30 set Stock.this[string] "new" = 1
      4>29 get Stock.this[string] "new" = 1
      5>30 set Stock.this[string] " a " = -3
      9>30 set Stock.this[string] "x" = 0
      10>29 get Stock.this[string] "new" = 1
      10>30 set Stock.this[string] "y" = 1
      9>30 set Stock.this[string] "x" = 1
      10>29 get Stock.this[string] "new" = 1
      10>30 set Stock.this[string] "y" = 1
      13>29 get Stock.this[string] "k1" = 16
      14>29 get Stock.this[string] "new" = 1
      12>30 set Stock.this[string] "sum" = 18
      15>29 get Stock.this[string] "k1" = 16
      19>29 get Stock.this[string] "a" = 0
      20>23 get Shelf.this[int] 0 = 7
      20>23 get Shelf.this[int] 0 = 7
      21>23 get Shelf.this[int] 0 = 7
      21>30 set Stock.this[string] "p" = 7
      21>30 set Stock.this[string] "q" = 2
      "
    `);
  });

  test("lists an iterator's get when it is made, and leaves its code for later", async () => {
    const { rows, output } = await trace(`var (rows, copy) = (new Rows(), new Copy { N = 1 });
      var (row, items) = (rows[2], copy[5]);
      copy.N = 2;
      Console.WriteLine($"{string.Concat(row)} {string.Concat(row)} {string.Concat(items)}");
      rows[-1].ToList();
      class Rows { public IEnumerable<int> this[int n] {
          get {
            ArgumentOutOfRangeException.ThrowIfNegative(n);
            while (n > 0) yield return this[n--, 0];
          }
          set { } }
        int this[int a, int b] => a; }
      struct Copy { public int N; public IEnumerable<int> this[int n] { get { yield return N + n; } } }`);
    expect(output).toBe("21 21 6\n");
    expect(rows).toMatchInlineSnapshot(`
      "
      2>7 get Rows.this[int] 2 = IEnumerable<int>
      2>13 get Copy.this[int] 5 = IEnumerable<int>
      9>12 get Rows.this[int, int] 2, 0 = 2
      9>12 get Rows.this[int, int] 1, 0 = 1
      9>12 get Rows.this[int, int] 2, 0 = 2
      9>12 get Rows.this[int, int] 1, 0 = 1
      5>7 get Rows.this[int] -1 = IEnumerable<int>
      "
    `);
  });

  test("keeps an exception's lines, and the order of filters and finally blocks", async () => {
    const { rows, output, ending } = await trace(`var a = new A();
      try { a[1] = 5; } catch (FormatException) when (a["filter"]) { _ = a["catch"]; }
      try { _ = a['c']; } catch (NotSupportedException) { }
      _ = a[2];
      class A {
        public bool this[string step] { get { Console.Write(step + " "); return true; } }
        public int this[char c] => throw new NotSupportedException("no");
        public int this[int i] {
          get =>
            i > 0 ? this[i - 1] : Array.Empty<int>()[i];
          set { try { throw new FormatException("bad"); } finally { _ = this["finally"]; } } } }`);
    expect(output).toBe("filter finally catch ");
    expect(ending.thrown.frames.map(({ line }) => line)).toEqual([10, 10, 10, 4]);
    expect(rows).toMatchInlineSnapshot(`
      "
      2>11 set A.this[int] 1 = 5 ! FormatException: bad
      2>6 get A.this[string] "filter" = true
        11>6 get A.this[string] "finally" = true
      2>6 get A.this[string] "catch" = true
      3>7 get A.this[char] 'c' ! NotSupportedException: no
      4>9 get A.this[int] 2 ! IndexOutOfRangeException: Index was outside the bounds of the array.
        10>9 get A.this[int] 1 ! IndexOutOfRangeException: Index was outside the bounds of the array.
          10>9 get A.this[int] 0 ! IndexOutOfRangeException: Index was outside the bounds of the array.
      "
    `);
  });

  test("shows values and exceptions with none of the program's code, and adds no member", async () => {
    const { rows, output } = await trace(`using System.Reflection;
      var a = new A(); var loop = new Node(); loop.Next = loop;
      object?[] values = [null, "a\\"\\n", '\\'', 1.50m, true, Day.Mon, Day.Mon | Day.Tue, (Day)8, ^1, 1..^2,
        (1, "b"), new Loud(), new Item("tea", new Loud()), new { N = 1 }, new[] { 1, 2 }, new int[2, 3], loop,
        new List<Loud> { new() }, new Dictionary<string, int> { ["a"] = 1 }, new Louds(), new Louds().AsReadOnly(),
        new Louds().Select(n => n), (IEnumerable<int>)[1, 2], new DateOnly(2024, 2, 3), typeof(List<int?>),
        default(ArraySegment<int>), new Lazy<int>(() => 1), new string('x', 9999), new int[999_999]];
      foreach (var value in values) a[0] = value;
      Exception[] errors = [new LoudError(), new AggregateException("all", new LoudError()),
        new ArgumentOutOfRangeException("k", new Loud(), "far"), new ArgumentOutOfRangeException("k", 3, "far")];
      foreach (var error in errors) try { _ = a[error, 0]; } catch { }
      a[1] = default(Late);
      var members = typeof(A).GetMembers(BindingFlags.DeclaredOnly | (BindingFlags)60).Select(m => m.Name);
      Console.Write(string.Join(",", members.Order(StringComparer.Ordinal)));
      [Flags] enum Day { Mon = 1, Tue = 2 }
      record Item(string Name, Loud Tag);
      class Node { public Node? Next; }
      struct Late { public int N { get; set; } static Late() => Console.Write("static "); }
      class Loud : IFormattable { int n = 1; public int N { get { Console.Write("getter"); return n; } }
        public override string ToString() => $"{N}"; public string ToString(string? f, IFormatProvider? p) => $"{N}"; }
      class Louds : List<int>, IEnumerable<int> { IEnumerator<int> IEnumerable<int>.GetEnumerator() { yield return new Loud().N; } }
      class LoudError() : Exception("given") { public override string Message => $"{new Loud()}"; }
      class A { public object? this[int i] { set { } } public int this[Exception e, int i] => throw e; }`);
    expect(output).toBe(".ctor,Item,get_Item,set_Item");
    expect(rows.replace(/^\d+>\d+ \w+ A\.this\[.*?\] (0 = )?/gm, "")).toMatchInlineSnapshot(`
      "
      null
      "a\\"\\n"
      '\\''
      1.50
      true
      Day.Mon
      Day.Mon | Day.Tue
      (Day)8
      ^1
      1..^2
      (1, "b")
      Loud { n = 1 }
      Item { Name = "tea", Tag = Loud { n = 1 } }
      new { N = 1 }
      [1, 2]
      int[2, 3]
      Node { Next = Node { Next = Node { Next = … } } }
      [Loud { n = 1 }]
      [["a"] = 1]
      Louds
      ReadOnlyCollection<int>
      IEnumerable<int>
      [1, 2]
      2024-02-03
      typeof(List<int?>)
      ArraySegment<int>
      Lazy<int>
      "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx…
      [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0…
      LoudError, 0 ! LoudError: given
      AggregateException, 0 ! AggregateException: all
      ArgumentOutOfRangeException, 0 ! ArgumentOutOfRangeException: far
      ArgumentOutOfRangeException, 0 ! ArgumentOutOfRangeException: far (Parameter 'k') Actual value was 3.
      1 = Late { N = 0 }
      "
    `);
  });
});

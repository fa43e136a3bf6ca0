using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;

namespace IndexerLab;

/// <summary>Values as C# would write them. It reads fields, and calls nothing that a program could have written.</summary>
static class Display
{
    /// <summary>More than a row shows, so that the work for a huge value stays small.</summary>
    const int Length = 130;
    const int Depth = 3;
    const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>These hold their items. Others, such as ReadOnlyCollection, may ask the program for them.</summary>
    static readonly string[] Collections =
        ["List`1", "HashSet`1", "Dictionary`2", "Queue`1", "Stack`1", "LinkedList`1", "SortedList`2", "SortedDictionary`2", "ArraySegment`1", "ImmutableArray`1", "ImmutableList`1"];

    static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(bool)] = "bool", [typeof(byte)] = "byte", [typeof(char)] = "char", [typeof(int)] = "int", [typeof(long)] = "long",
        [typeof(float)] = "float", [typeof(double)] = "double", [typeof(decimal)] = "decimal", [typeof(string)] = "string", [typeof(object)] = "object",
    };

    public static string Of<T>(in T value) where T : allows ref struct
    {
        ref var place = ref Unsafe.AsRef(in value);
        if (Unsafe.IsNullRef(ref place)) return "a null ref";
        if (typeof(T).IsByRefLike) return Name(typeof(T));
        return Show(RuntimeHelpers.Box(ref Unsafe.As<T, byte>(ref place), typeof(T).TypeHandle), 0);
    }

    public static string OfSpan<T>(ReadOnlySpan<T> span)
    {
        var items = span[..Math.Min(span.Length, Length)].ToArray();
        return Show(items is char[] letters ? new string(letters) : items, 0);
    }

    public static string OfException(Exception error)
    {
        // These two put the text of other objects into their messages.
        var asksOthers = error is AggregateException
            || error is ArgumentOutOfRangeException && Field<ArgumentOutOfRangeException>(error, "_actualValue") is { } actual && !IsSimple(actual);
        var isSafe = !asksOthers && IsLibrary(error.GetType().GetMethod("get_Message", Type.EmptyTypes)!.DeclaringType!);
        var message = isSafe ? error.Message : Field<Exception>(error, "_message") as string;
        return message is null ? error.GetType().Name : $"{error.GetType().Name}: {message.ReplaceLineEndings(" ")}";
    }

    static object? Field<T>(object owner, string name) => typeof(T).GetField(name, OwnFields)?.GetValue(owner);

    static bool IsLibrary(Type type) => !type.Assembly.FullName!.EndsWith("PublicKeyToken=null", StringComparison.Ordinal);

    static bool IsSimple(object value) =>
        value is string or Enum or Index or Range
        || IsLibrary(value.GetType()) && !value.GetType().IsGenericType && value is ValueType and IFormattable or Version or Uri or StringBuilder;

    static string Show(object? value, int depth)
    {
        try
        {
            return value switch
            {
                null => "null",
                string text => Quote(text[..Math.Min(text.Length, Length)], '"'),
                char letter => Quote(letter.ToString(), '\''),
                bool flag => flag ? "true" : "false",
                Enum => ShowEnum(value.ToString()!, Name(value.GetType())),
                DateOnly day => day.ToString("O"),
                DateTime time => time.ToString("s"),
                Type type when IsLibrary(type.GetType()) => $"typeof({Name(type)})",
                _ when IsSimple(value) => Convert.ToString(value, CultureInfo.InvariantCulture)!,
                _ => depth < Depth ? ShowParts(value, part => Show(part, depth + 1)) : "…",
            };
        }
        catch (Exception)
        {
            // As from a default ArraySegment. It must not reach the program.
            return Name(value!.GetType());
        }
    }

    static string ShowParts(object value, Func<object?, string> show)
    {
        var type = value.GetType();
        var isLibrary = IsLibrary(type);
        if (value is Array { Rank: > 1 } grid)
            return $"{Name(type.GetElementType()!)}[{Join(Enumerable.Range(0, grid.Rank).Select(rank => $"{grid.GetLength(rank)}"))}]";
        // The compiler makes the last kind for a collection expression.
        if (value is Array || isLibrary && Collections.Contains(type.Name) || type.Name.StartsWith("<>z__", StringComparison.Ordinal))
            return $"[{Join(((IEnumerable)value).Cast<object?>().Select(show))}]";
        if (isLibrary && value is ITuple tuple) return $"({Join(Enumerable.Range(0, tuple.Length).Select(at => show(tuple[at])))})";
        if (isLibrary && type.Name == "KeyValuePair`2") return $"[{show(type.GetProperty("Key")!.GetValue(value))}] = {show(type.GetProperty("Value")!.GetValue(value))}";
        // An iterator or a query, whose items exist only once its code has run.
        if (value is IEnumerator && (isLibrary || type.Name[0] == '<'))
            return Name(type.GetInterface("IEnumerable`1") ?? type.GetInterface("IEnumerator`1") ?? typeof(IEnumerator));

        var fields = Join(FieldsOf(type).Select(field => $"{field.Name.TrimStart('<').Split('>')[0]} = {show(field.GetValue(value))}"));
        var name = type.Name[0] == '<' ? "new" : Name(type);
        return fields == "" ? name : $"{name} {{ {fields} }}";
    }

    static IEnumerable<FieldInfo> FieldsOf(Type type) => IsLibrary(type) ? [] : FieldsOf(type.BaseType!).Concat(type.GetFields(OwnFields));

    static string ShowEnum(string text, string type) =>
        text[0] == '_' || char.IsLetter(text[0]) ? $"{type}.{text.Replace(", ", $" | {type}.")}" : $"({type}){text}";

    static string Quote(string text, char mark) =>
        mark + text.Replace("\\", "\\\\").Replace($"{mark}", $"\\{mark}").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t").Replace("\0", "\\0") + mark;

    static string Name(Type type)
    {
        if (Keywords.TryGetValue(type, out var keyword)) return keyword;
        if (type.IsArray) return $"{Name(type.GetElementType()!)}[{new string(',', type.GetArrayRank() - 1)}]";
        if (Nullable.GetUnderlyingType(type) is { } inner) return $"{Name(inner)}?";
        return type.Name.Split('`') is [var name, _] ? $"{name}<{Join(type.GetGenericArguments().Select(Name))}>" : type.Name;
    }

    static string Join(IEnumerable<string> parts)
    {
        var text = "";
        foreach (var part in parts)
        {
            text += text == "" ? part : $", {part}";
            if (text.Length > Length) break;
        }
        return text;
    }
}

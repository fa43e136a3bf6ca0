using System.Runtime.InteropServices.JavaScript;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace IndexerLab;

/// <summary>Compiles each file of a program to an assembly of its own, which later files can use.</summary>
static partial class Compiler
{
    static readonly CSharpParseOptions Syntax = new(LanguageVersion.CSharp14, DocumentationMode.None, preprocessorSymbols: ["DEBUG", "TRACE"]);
    static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        nullableContextOptions: NullableContextOptions.Enable,
        warningLevel: 10,
        concurrentBuild: false,
        deterministic: true);
    static readonly List<MetadataReference> Libraries = [];
    static readonly List<MetadataReference> EarlierFiles = [];
    static MetadataReference? harness;

    [JSImport("diagnostic", "compiler")]
    static partial void OnDiagnostic(string code, bool isError, string message, int start, int end);

    [JSImport("assembly", "compiler")]
    static partial void OnAssembly(byte[] image, byte[] symbols, byte[] surface, string[] namespaces);

    [JSExport]
    static void AddLibrary(byte[] image, bool isHarness)
    {
        var reference = MetadataReference.CreateFromImage(image);
        if (isHarness) harness = reference;
        else Libraries.Add(reference);
    }

    [JSExport]
    static void StartProgram() => EarlierFiles.Clear();

    [JSExport]
    static void AddEarlierFile(byte[] surface) => EarlierFiles.Add(MetadataReference.CreateFromImage(surface));

    /// <summary>Reports the file's diagnostics and, if it has no errors, its assembly.</summary>
    [JSExport]
    static void Compile(string assembly, string text, string prelude, bool withHarness)
    {
        var compilation = Create(assembly, text, prelude, withHarness);
        var tree = compilation.SyntaxTrees[0];
        // As csc does. After a stray brace, the other errors would point at correct lines.
        var syntaxErrors = tree.GetDiagnostics().Where(d => d.Severity == DiagnosticSeverity.Error).ToList();
        Report(syntaxErrors, tree);
        if (syntaxErrors.Count > 0) return;

        using MemoryStream image = new(), symbols = new(), surface = new();
        var result = compilation.Emit(image, symbols, metadataPEStream: surface,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb, includePrivateMembers: false));

        Report(result.Diagnostics.Where(d => d.Severity >= DiagnosticSeverity.Warning && !d.IsSuppressed), tree);
        foreach (var use in FileAccess.Find(compilation, tree))
            OnDiagnostic("LAB001", true, use.ToString(), use.Span.Start, use.Span.End);

        if (!result.Success) return;
        var namespaces = tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .OfType<BaseNamespaceDeclarationSyntax>()
            .Select(node => compilation.GetSemanticModel(tree).GetDeclaredSymbol(node)!.ToDisplayString());
        OnAssembly(image.ToArray(), symbols.ToArray(), surface.ToArray(), [.. namespaces.Distinct()]);
    }

    static void Report(IEnumerable<Diagnostic> diagnostics, SyntaxTree tree)
    {
        foreach (var diagnostic in diagnostics)
        {
            var span = diagnostic.Location.SourceTree == tree ? diagnostic.Location.SourceSpan : default;
            OnDiagnostic(diagnostic.Id, diagnostic.Severity == DiagnosticSeverity.Error, diagnostic.GetMessage(), span.Start, span.End);
        }
    }

    // Roslyn holds what it has read of the libraries only weakly; the last compilation keeps it alive.
    static CSharpCompilation? last;

    internal static CSharpCompilation Create(string assembly, string text, string prelude, bool withHarness)
    {
        var tree = CSharpSyntaxTree.ParseText(text, Syntax);
        var kind = HasEntryPoint(tree) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        var compilation = CSharpCompilation.Create(
            assembly,
            [tree, CSharpSyntaxTree.ParseText(prelude, Syntax)],
            withHarness ? [.. Libraries, .. EarlierFiles, harness!] : [.. Libraries, .. EarlierFiles],
            Options.WithOutputKind(kind));
        _ = compilation.Assembly;
        return last = compilation;
    }

    static bool HasEntryPoint(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is not (GlobalStatementSyntax or BaseMethodDeclarationSyntax)).Any(node =>
            node is GlobalStatementSyntax { Statement: not EmptyStatementSyntax }
            || node is MethodDeclarationSyntax { Identifier.Text: "Main" } main && main.Modifiers.Any(SyntaxKind.StaticKeyword));
}

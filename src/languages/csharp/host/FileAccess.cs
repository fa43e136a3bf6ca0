using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IndexerLab;

/// <summary>Finds uses of files. The runtime would quietly give them a scratch disk that is gone after the run.</summary>
static class FileAccess
{
    public static IEnumerable<SyntaxNode> Find(Compilation compilation, SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.Text switch
        {
            "File" or "FileInfo" or "FileStream" or "Directory" or "DirectoryInfo" =>
                compilation.GetSemanticModel(tree).GetSymbolInfo(name).Symbol is INamedTypeSymbol type && IsInIO(type),
            "StreamReader" or "StreamWriter" =>
                name.FirstAncestorOrSelf<ObjectCreationExpressionSyntax>() is { } creation
                && compilation.GetSemanticModel(tree).GetSymbolInfo(creation).Symbol is IMethodSymbol { Parameters: [{ Name: "path" }, ..] } constructor
                && IsInIO(constructor.ContainingType),
            _ => false,
        });

    static bool IsInIO(INamedTypeSymbol type) => type.ContainingNamespace.ToDisplayString() == "System.IO";
}

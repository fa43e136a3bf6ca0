using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IndexerLab;

/// <summary>Where things are in a file, by its syntax alone.</summary>
static class Outline
{
    /// <summary>Gives each part as its kind, start, end, the names that it declares and those that it uses.</summary>
    internal static string[] Parts(string text, bool hasChecks)
    {
        var tree = Compiler.Parse(text);
        var topLevel = tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Where(node => node is UsingDirectiveSyntax or MemberDeclarationSyntax and not BaseNamespaceDeclarationSyntax);
        var inner = (hasChecks ? CheckBodies(tree) : EntryPoints(tree).OfType<MethodDeclarationSyntax>()).ToHashSet();
        return [.. topLevel.Concat(inner).Select(part =>
        {
            var kind = part switch
            {
                UsingDirectiveSyntax => "using",
                GlobalStatementSyntax => "statement",
                ExpressionSyntax => "check",
                _ => inner.Contains(part) ? "main" : "type",
            };
            var nodes = part.DescendantNodesAndSelf(node => node == part || !inner.Contains(node)).ToList();
            var declares = kind is "statement" or "type" ? Declared(part) : [];
            return string.Join('\t', kind, part.Span.Start, part.Span.End, string.Join(' ', declares), string.Join(' ', nodes.OfType<SimpleNameSyntax>().Select(Used).Distinct()));
        })];
    }

    /// <summary>Gives the start and the end of each loop's body, and of each goto.</summary>
    internal static int[] Loops(string text)
    {
        var tree = Compiler.Parse(text);
        if (tree.GetDiagnostics().Any(d => d.Severity == DiagnosticSeverity.Error)) return [];
        return [.. tree.GetRoot().DescendantNodes().OfType<StatementSyntax>()
            .Where(body => body is GotoStatementSyntax || body.Parent is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax)
            .Where(body => body is not (LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax or LabeledStatementSyntax))
            .SelectMany(body => new[] { body.Span.Start, body.Span.End })];
    }

    internal static IEnumerable<SyntaxNode> EntryPoints(SyntaxTree tree) =>
        Declarations(tree).Where(node =>
            node is GlobalStatementSyntax { Statement: not EmptyStatementSyntax }
            || node is MethodDeclarationSyntax { Identifier.Text: "Main" } main && main.Modifiers.Any(SyntaxKind.StaticKeyword));

    internal static IEnumerable<SyntaxNode> Types(SyntaxTree tree) =>
        Declarations(tree).Where(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax);

    internal static IEnumerable<SyntaxNode> Declarations(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);

    static IEnumerable<SyntaxNode> CheckBodies(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Where(call => call.Expression.GetLastToken().Text == "Check" && call.ArgumentList.Arguments.Count == 2)
            .Select(call => call.ArgumentList.Arguments[1].Expression);

    // A member's name starts with a dot. Only a static class declares any, since they may be extensions.
    static string Used(SimpleNameSyntax name) =>
        (name.Parent is MemberBindingExpressionSyntax || name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? "." : "") + name.Identifier.Text;

    static IEnumerable<string> Declared(SyntaxNode part) =>
        part.DescendantNodesAndSelf(node => node is not (BlockSyntax or LambdaExpressionSyntax or ArrowExpressionClauseSyntax or LocalFunctionStatementSyntax))
            .Select(node => node switch
            {
                BaseTypeDeclarationSyntax type => type.Identifier.Text,
                DelegateDeclarationSyntax type => type.Identifier.Text,
                LocalFunctionStatementSyntax function => function.Identifier.Text,
                VariableDeclaratorSyntax variable when part is GlobalStatementSyntax => variable.Identifier.Text,
                SingleVariableDesignationSyntax variable when part is GlobalStatementSyntax => variable.Identifier.Text,
                MethodDeclarationSyntax method when IsStaticClass(part) => "." + method.Identifier.Text,
                PropertyDeclarationSyntax property when IsStaticClass(part) => "." + property.Identifier.Text,
                _ => "",
            })
            .Where(name => name != "");

    static bool IsStaticClass(SyntaxNode node) => node is ClassDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.StaticKeyword);
}

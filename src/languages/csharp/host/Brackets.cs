using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace IndexerLab;

/// <summary>The runtime knows only a statement's first line. This finds the lines of the brackets in longer ones.</summary>
static class Brackets
{
    /// <summary>Gives "kind file:line" for a statement, then the line of each call of that kind, in order, with tabs between.</summary>
    internal static string[] Find(string assembly, string[] texts, string prelude, bool withHarness)
    {
        var compilation = Compiler.Create(assembly, texts, prelude, withHarness);
        return [.. compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<BracketedArgumentListSyntax>()
            .GroupBy(brackets => Accessors.PlaceOf(StatementOf(brackets).GetFirstToken()))
            .Where(group => group.Any(brackets => LineOf(brackets) != group.Key.Line))
            .SelectMany(group => Describe($"{group.Key.File}:{group.Key.Line}", group, compilation.GetSemanticModel(tree))))];
    }

    sealed record Call(string Kind, SyntaxNode Brackets, int Moment, bool IsCertain);

    static IEnumerable<string> Describe(string place, IEnumerable<SyntaxNode> all, SemanticModel model)
    {
        foreach (var calls in all.SelectMany(brackets => Calls(brackets, model)).GroupBy(call => call.Kind))
        {
            var lines = calls.OrderBy(call => call.Moment).ThenByDescending(call => call.Brackets.SpanStart).Select(call => LineOf(call.Brackets)).ToList();
            var isInOrder = calls.All(call => call.IsCertain && StatementOf(call.Brackets) == StatementOf(calls.First().Brackets));
            if (isInOrder || lines.All(line => line == lines[0])) yield return $"{calls.Key} {place}\t{string.Join('\t', lines)}";
        }
    }

    static IEnumerable<Call> Calls(SyntaxNode brackets, SemanticModel model)
    {
        var use = brackets.Parent!;
        if (model.GetSymbolInfo(use).Symbol is not IPropertySymbol indexer) yield break;
        var isLibrary = !indexer.ContainingAssembly.Identity.PublicKeyToken.IsEmpty;
        if (isLibrary && !indexer.IsAbstract) yield break;

        var statement = StatementOf(use);
        var isCertain = !isLibrary && !use.Ancestors().TakeWhile(node => node != statement.Parent).Any(MaySkip);
        var write = indexer.RefKind != RefKind.None ? null : use.Parent switch
        {
            AssignmentExpressionSyntax { Right: not InitializerExpressionSyntax } assignment when assignment.Left == use => assignment,
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => use.Parent,
            _ => null,
        };
        if (!write.IsKind(SyntaxKind.SimpleAssignmentExpression)) yield return new("get", brackets, use.Span.End, isCertain);
        if (write is not null) yield return new("set", brackets, write.Span.End, isCertain);
    }

    // The last two make calls that the brackets do not show: a get for each nested member, or a set for a part of a tuple.
    static bool MaySkip(SyntaxNode node) =>
        node is ConditionalExpressionSyntax or ConditionalAccessExpressionSyntax
            or BinaryExpressionSyntax { OperatorToken.Text: "&&" or "||" or "??" }
            or AssignmentExpressionSyntax { OperatorToken.Text: "??=" }
            or AssignmentExpressionSyntax { Right: InitializerExpressionSyntax } or AssignmentExpressionSyntax { Left: TupleExpressionSyntax };

    /// <summary>The code around a node that the runtime has one line for.</summary>
    static SyntaxNode StatementOf(SyntaxNode inner) =>
        inner.AncestorsAndSelf().First(node => node is StatementSyntax or MemberDeclarationSyntax or ConstructorInitializerSyntax or CatchFilterClauseSyntax or WhenClauseSyntax
            || node.Parent is LambdaExpressionSyntax or ArrowExpressionClauseSyntax or SwitchExpressionArmSyntax or ForStatementSyntax or CommonForEachStatementSyntax
                or QueryClauseSyntax or SelectOrGroupClauseSyntax or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax });

    static int LineOf(SyntaxNode brackets) => Accessors.PlaceOf(brackets.GetFirstToken()).Line;
}

using static GlRepl.Scripting.Compiling.Pasted.Quoting;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for C's functions, variables and statements, where they parse but C# has stricter rules.</summary>
internal static class CFunctions
{
    public static Advice? Explain(Mistake mistake) => (mistake.Id, mistake.Node) switch
    {
        (_, var node) when node.Ancestors().OfType<BinaryExpressionSyntax>().FirstOrDefault() is
        {
            OperatorToken.Text: "/",
            Left: SizeOfExpressionSyntax { Type: IdentifierNameSyntax array },
            Right: SizeOfExpressionSyntax { Type: ArrayTypeSyntax },
        } count => $"An array knows its length. {Replace(count, $"{array}.GetLength(0)")}",
        (_, var node) when node.FirstAncestorOrSelf<SizeOfExpressionSyntax>() is { Type: IdentifierNameSyntax sized } =>
            ForSize(mistake, sized),
        ("CS0120", var node) when IsInStaticFunction(node) && IsOfScript(mistake) => Advice.Once(
            "In C# a static function cannot use a variable or function that is not static. "
            + "A script needs no static: leave it out before every function."),
        ("CS0236" or "CS0120", { } node) when IsOfScript(mistake)
            && node.FirstAncestorOrSelf<FieldDeclarationSyntax>() is { Parent: CompilationUnitSyntax } => Advice.Once(
            "In C# a static variable cannot start from one that is not static. "
            + "A script needs no static: leave it out before every variable and function."),
        ("CS0504", _) => "In C# a constant is static already. Leave out static.",
        ("CS0133" or "CS0134", InitializerExpressionSyntax) => "An array cannot be const in C#. Leave the word out.",
        ("CS0133" or "CS0145", var node) when node.FirstAncestorOrSelf<VariableDeclaratorSyntax>() is { } variable =>
            $"In C# const needs a value that is written out, and {variable.Identifier} has none. Leave the word out.",
        ("CS0163" or "CS8070", { Parent: SwitchSectionSyntax section }) => ForFallingThrough(section),
        ("CS0161", MethodDeclarationSyntax { Identifier.Text: "main" }) => CDeclarations.NoMain,
        ("CS0165", IdentifierNameSyntax name) when mistake.Model.GetSymbolInfo(name).Symbol is ILocalSymbol local =>
            new Advice($"{mistake.Message}. Give it a first value where it is declared: "
                + $"{name} = {(mistake.IsNumber(name) ? "0" : "default")}.", local),
        ("CS1503", InvocationExpressionSyntax call) when mistake.Says("from 'void' to 'System.Action") =>
            $"Pass the function, and do not call it: write {call.Expression} without brackets.",
        ("CS1503", var text) when mistake.Says("from 'string' to 'GlRepl.OpenGL.GlPointer'") =>
            $"GL takes bytes, not a string. Write System.Text.Encoding.Latin1.GetBytes({Brief(text)}).",
        ("CS0122", var node)
            when mistake.Model.GetSymbolInfo(node).CandidateSymbols is [{ ContainingType.IsValueType: true } member] =>
            new Advice($"In C# a struct's members are private. Write public before the declaration of {member.Name}.",
                member),
        ("CS0622" or "CS0623", InitializerExpressionSyntax values) => ForStruct(mistake, values),
        ("CS0501" or "CS0111" or "CS0121", var node) when PrototypeOf(node) is { } prototype =>
            new Advice(CDeclarations.NoPrototypes, prototype),
        _ => null,
    };

    private static bool IsInStaticFunction(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { Parent: CompilationUnitSyntax } function
        && function.Modifiers.Any(SyntaxKind.StaticKeyword);

    private static bool IsOfScript(Mistake mistake) =>
        mistake.Model.GetSymbolInfo(mistake.Node) is var found
        && (found.Symbol ?? found.CandidateSymbols.FirstOrDefault()) is { ContainingType.IsScriptClass: true };

    private static string? ForSize(Mistake mistake, IdentifierNameSyntax name)
    {
        ISymbol? sized = mistake.Model.LookupSymbols(name.SpanStart, name: name.Identifier.ValueText).FirstOrDefault();
        ITypeSymbol? type =
            (sized as IFieldSymbol)?.Type ?? (sized as ILocalSymbol)?.Type ?? (sized as IParameterSymbol)?.Type;
        return type switch
        {
            IArrayTypeSymbol array => "In C# sizeof takes a type. "
                + $"The bytes of {name} are {name}.Length * sizeof({array.ElementType.ToDisplayString()}).",
            null when sized is ITypeSymbol && mistake.Id == "CS0233" =>
                $"Write System.Runtime.CompilerServices.Unsafe.SizeOf<{name}>().",
            _ => null,
        };
    }

    private static Advice? ForStruct(Mistake mistake, InitializerExpressionSyntax values)
    {
        VariableDeclarationSyntax? declaration = values.FirstAncestorOrSelf<VariableDeclarationSyntax>();
        TypeSyntax? type = (declaration?.Type as ArrayTypeSyntax)?.ElementType ?? declaration?.Type;
        string[] fields = type is not null && mistake.TypeOf(type) is { IsValueType: true, SpecialType: 0 } record
            ? [.. record.GetMembers().OfType<IFieldSymbol>().Where(one => !one.IsStatic).Select(one => one.Name)]
            : [];
        string named = string.Join(", ", fields.Zip(values.Expressions, (name, value) => $"{name} = {Brief(value)}"));
        string others = type == declaration?.Type ? "" : " Do likewise for the others.";
        return fields.Length < Math.Max(1, values.Expressions.Count)
            ? null
            : new Advice($"In C# a struct's values are named. {Replace(values, $"new() {{ {named} }}")}{others}", type);
    }

    private static string ForFallingThrough(SwitchSectionSyntax section)
    {
        SyntaxList<SwitchSectionSyntax> sections = ((SwitchStatementSyntax)section.Parent!).Sections;
        SwitchLabelSyntax? next = sections.ElementAtOrDefault(sections.IndexOf(section) + 1)?.Labels[0];
        StatementSyntax? last = section.Statements.LastOrDefault();
        last = last is BlockSyntax block ? block.Statements.LastOrDefault() : last;
        bool exits = last is ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call }
            && call.Expression.ToString() is "exit" or "abort";
        return exits ? $"In C# a case must end in break, even after exit. Add break; after {Brief(last!)}"
            : next is null ? "In C# the last case must end in break too. Add break; at its end."
            : "In C# a case does not fall into the next. Add break; at its end, "
                + $"or goto {Brief(next).TrimEnd(':', ' ')}; to go on as C does.";
    }

    private static MethodDeclarationSyntax? PrototypeOf(SyntaxNode node)
    {
        string name = (node as MethodDeclarationSyntax)?.Identifier.Text ?? node.ToString();
        return node.SyntaxTree.GetCompilationUnitRoot().Members.OfType<MethodDeclarationSyntax>()
            .FirstOrDefault(method => method is { Body: null, ExpressionBody: null } && method.Identifier.Text == name);
    }
}

using System.Drawing;
using System.Globalization;
using System.Reflection;
using static GlRepl.Scripting.Compiling.Pasted.Quoting;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>
/// The line to write for a call in the spelling of OpenTK, SharpGL or Silk.NET. Theirs are made from GL's names by
/// rule, so ours are found among the globals, and the compiler says which of them takes the arguments.
/// </summary>
internal sealed class OtherBindings(ScriptEnvironment environment)
{
    private const string Window = "A script has its window and gl already, and needs no class. "
        + "Write the set-up as plain statements, and the drawing in screen.Animate(seconds => { … });";

    private const string Numerics = "A script has .NET's own maths.";

    private static readonly string[] FloatFamilies = ["Vertex", "Color", "Normal", "TexCoord", "RasterPos", "Rect"];

    // By their letters alone, since Texture2D is GL_TEXTURE_2D and Rgba16f is GL_RGBA16F.
    private Dictionary<string, string> Constants => field ??= environment.GlobalNames
        .Where(name => name.StartsWith("GL_", StringComparison.Ordinal)).Order(StringComparer.Ordinal)
        .DistinctBy(Letters).ToDictionary(Letters);

    public Advice? Explain(Mistake mistake)
    {
        if (mistake.Id is not ("CS0103" or "CS1061" or "CS0246") || mistake.Node is not SimpleNameSyntax name)
        {
            return null;
        }

        if (name.FirstAncestorOrSelf<UsingDirectiveSyntax>() is not null)
        {
            return name.Identifier.Text is "OpenTK" or "SharpGL" or "Silk" or "Tao"
                ? $"A script needs no {name}: gl, GL's constants and Vector3 are there already. Delete the line."
                : null;
        }

        if (name.Ancestors().OfType<InvocationExpressionSyntax>().LastOrDefault(call => IsAbout(call, name, mistake))
            is { } foreign && Translate(foreign, mistake) is { } code)
        {
            return new Advice($"GlRepl keeps C's names. {Replace(foreign, code)}", foreign);
        }

        return name.Parent is MemberAccessExpressionSyntax member && member.Expression == name
            && IsEnumName(name.Identifier.Text) && ConstantFor(member, mistake) is { } constant
            ? $"GlRepl keeps C's names. {Replace(member, constant)}"
            : ForName(name);
    }

    private static Advice? ForName(SimpleNameSyntax name) => name.Identifier.Text switch
    {
        "GameWindow" or "GameWindowSettings" or "NativeWindowSettings" or "FrameEventArgs" or "OpenGLControl" =>
            Advice.Once(Window),
        "SwapBuffers" => "A script's picture is shown unasked. Delete the statement.",
        "OpenGL" when name.Parent is VariableDeclarationSyntax => "A script has gl already. Delete the line.",
        "Matrix4" when MemberOf(name) is "LookAt" => $"{Numerics} {Replace(name.Parent!, "Matrix4x4.CreateLookAt")}",
        "Matrix4" => $"{Numerics} {Replace(name, "Matrix4x4")}",
        "MathHelper" when MemberOf(name) is "DegreesToRadians" or "RadiansToDegrees" or "Pi" or "Clamp" =>
            $"{Numerics} {Replace(name, "float")}",
        "GL" when MemberOf(name) is { } command =>
            $"The context is gl here, and its commands keep C's names. Type :doc {command} to find this one.",
        _ => null,
    };

    private static string? MemberOf(SimpleNameSyntax owner) =>
        (owner.Parent as MemberAccessExpressionSyntax)?.Name.Identifier.Text;

    // Outside a call of GL's, only a name that looks like a binding's is taken for one.
    private static bool IsEnumName(string name) => name is "OpenGL" or "GL" or "Gl" or "GLEnum" or "All" or "EnableCap"
        or "PrimitiveType" or "BeginMode" or "ClearBufferMask" or "ShaderType" or "TextureUnit" or "TextureTarget"
        or "BufferTarget" or "BufferUsageHint" or "MatrixMode" or "PolygonMode";

    private static string Letters(string name) => name.Replace("_", "").ToUpperInvariant();

    private static bool IsUnknown(ExpressionSyntax name, Mistake mistake) =>
        name is IdentifierNameSyntax && mistake.Model.GetSymbolInfo(name) is { Symbol: null, CandidateSymbols: [] };

    private static Color? ColorOf(ExpressionSyntax value) =>
        value is MemberAccessExpressionSyntax named && named.Expression.ToString() is "Color" or "Color4"
        && Color.FromName(named.Name.Identifier.Text) is { IsKnownColor: true } color
            ? color
            : null;

    private bool IsAbout(InvocationExpressionSyntax call, SimpleNameSyntax name, Mistake mistake) =>
        call.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax owner } callee
        && owner.Identifier.Text is "GL" or "Gl" or "gl"
        && (name == owner || name == callee.Name || (name.Parent is MemberAccessExpressionSyntax member
            && (ConstantFor(member, mistake) is not null || ColorOf(member) is not null)));

    private string? ConstantFor(MemberAccessExpressionSyntax member, Mistake mistake)
    {
        string letters = Letters(member.Name.Identifier.Text);
        return !IsUnknown(member.Expression, mistake) || member.Parent is InvocationExpressionSyntax
            || ColorOf(member) is not null
            ? null
            : Constants.GetValueOrDefault(letters) ?? Constants.GetValueOrDefault($"GL{letters}");
    }

    private string? Translate(InvocationExpressionSyntax call, Mistake mistake)
    {
        string name = ((MemberAccessExpressionSyntax)call.Expression).Name.Identifier.Text;
        name = name.StartsWith("gl", StringComparison.Ordinal) ? name[2..] : name;
        List<string> given = [.. call.ArgumentList.Arguments.SelectMany(one => Translate(one, name, mistake))];
        string[] calls = [.. Candidates(name, given, TypeLetter(name, call, mistake))];
        bool IsSound(string code) => mistake.Model.GetSpeculativeSymbolInfo(call.SpanStart,
            SyntaxFactory.ParseExpression(code), SpeculativeBindingOption.BindAsExpression).Symbol is not null;

        // An argument whose own type is unknown fits no overload, so then their number has to decide.
        bool isInDoubt = call.ArgumentList.Arguments.Any(one => mistake.TypeOf(one.Expression) is IErrorTypeSymbol);
        return Array.Find(calls, IsSound) ?? (name, given) switch
        {
            // SharpGL turns about each axis in turn.
            ("Rotate", [var x, var y, var z]) =>
                $"gl.Rotatef({x}, 1, 0, 0); gl.Rotatef({y}, 0, 1, 0); gl.Rotatef({z}, 0, 0, 1)",
            _ => isInDoubt ? calls.FirstOrDefault() : null,
        };
    }

    private IEnumerable<string> Translate(ArgumentSyntax argument, string command, Mistake mistake)
    {
        if (ColorOf(argument.Expression) is { } color)
        {
            return new[] { color.R, color.G, color.B, color.A }.Take(command == "Color3" ? 3 : 4)
                .Select(level => (level / 255.0).ToString("0.###", CultureInfo.InvariantCulture));
        }

        if (command is "Translate" or "Rotate" or "Scale" && mistake.TypeOf(argument.Expression)?.Name == "Vector3")
        {
            return "XYZ".Select(axis => $"{Operand(argument.Expression)}.{axis}");
        }

        // Ours take both int and uint.
        if (argument.Expression is DeclarationExpressionSyntax { Type.IsVar: true } result)
        {
            return [$"out {(command is "GetFloat" ? "float" : "int")} {result.Designation}"];
        }

        ExpressionSyntax value = argument.Expression.ReplaceNodes(
            argument.Expression.DescendantNodesAndSelf().OfType<MemberAccessExpressionSyntax>(),
            (member, rewritten) => ConstantFor(member, mistake) is { } constant
                ? SyntaxFactory.IdentifierName(constant).WithTriviaFrom(member)
                : rewritten);
        value = value is CastExpressionSyntax cast && Constants.ContainsValue($"{cast.Expression}")
            ? cast.Expression
            : value;
        return [(argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword) ? "out " : "") + Brief(value)];
    }

    private static string TypeLetter(string name, InvocationExpressionSyntax call, Mistake mistake)
    {
        ExpressionSyntax[] values = [.. call.ArgumentList.Arguments.Select(argument => argument.Expression)];
        ITypeSymbol? last = values is [] ? null : mistake.TypeOf(values[^1]);
        bool isLevel = name.StartsWith("Color", StringComparison.Ordinal)
            && values.Any(value => mistake.Model.GetConstantValue(value).Value is int and > 1);
        return ((last as IArrayTypeSymbol)?.ElementType ?? last)?.SpecialType switch
        {
            SpecialType.System_Byte => "ub",
            _ when isLevel => "ub",
            SpecialType.System_Double when !name.StartsWith("Uniform", StringComparison.Ordinal) => "d",
            _ when FloatFamilies.Any(family => name.StartsWith(family, StringComparison.Ordinal)) => "f",
            SpecialType.System_Int32 => "i",
            _ => last is IErrorTypeSymbol && values[^1] is MemberAccessExpressionSyntax ? "i" : "f",
        };
    }

    private static IEnumerable<string> Candidates(string name, List<string> given, string letter)
    {
        bool Fits(Type owner, string routine) => owner.GetMember(routine).OfType<MethodInfo>()
            .Any(method => method.GetParameters().Length == given.Count);
        string arguments = string.Join(", ", given);
        string[] sizes = ["", $"{given.Count}", "3"], types = ["", letter, "f", $"{letter}v", "fv", "iv", "v"];
        foreach (string ours in sizes.SelectMany(size => types.Select(type => name + size + type)))
        {
            if (Fits(typeof(GlContext), ours) || Fits(typeof(Glu), ours))
            {
                yield return $"{(Fits(typeof(GlContext), ours) ? "gl" : "glu")}.{ours}({arguments})";
            }
        }

        // OpenTK leaves out the count of one matrix, and takes a vector for its numbers.
        if (name.StartsWith("Uniform", StringComparison.Ordinal) && given is [_, _] or [_, "false", _])
        {
            yield return $"gl.Uniform({given[0]}, {given[^1]})";
        }
    }
}

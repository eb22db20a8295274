using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace GlRepl.Generator;

/// <summary>Expands a name written as the specification does, such as <c>Vertex{234}{s,i,f,d}[v]</c>.</summary>
internal static class Variants
{
    private static readonly Regex Pattern =
        new(@"^(?<stem>\w+)(\{(?<sizes>\d+)\})?(\{(?<types>[A-Za-z,]+)\})?(?<vector>v|\[v\])?$");

    public static IEnumerable<EntryPoint> Expand(Declaration declaration)
    {
        GroupCollection parts = Pattern.Match(declaration.Pattern).Groups;
        string vector = parts["vector"].Value;
        foreach (string size in parts["sizes"].Success ? parts["sizes"].Value.Select(digit => digit.ToString()) : [""])
        {
            foreach (string suffix in parts["types"].Value.Split(','))
            {
                string name = parts["stem"].Value + size + suffix;
                int components = size == "" ? int.MaxValue : size[0] - '0';
                CType? type = suffix != "" ? CType.OfSuffix(suffix) : null;
                EntryPoint first = Build(vector == "v" ? $"{name}v" : name, declaration, type,
                    components, takesPointer: vector != "[v]");
                yield return first;
                if (vector == "[v]")
                {
                    yield return declaration.Parameters.Any(parameter => parameter.Type.Name == "Numbers")
                        ? Build($"{name}v", declaration, type, components, takesPointer: true)
                        : Packed(first, type!);
                }
            }
        }
    }

    private static EntryPoint Build(string name, Declaration declaration, CType? variant, int components, bool takesPointer)
    {
        var entry = new EntryPoint(name, declaration);
        CType? element = variant ?? (declaration.Element is null ? null : CType.OfSuffix(declaration.Element));
        foreach (IParameterSymbol parameter in declaration.Parameters)
        {
            string id = $"@{parameter.Name}";
            CType? own = CType.OfManaged(parameter.Type.ToDisplayString());
            if (own is { IsReal: true } && variant is not null)
            {
                if (components-- > 0)
                {
                    bool normalizes = entry.Has(Rule.Normalized) && !variant.IsReal;
                    Add(new Argument(parameter, ArgumentKind.Scalar, variant),
                        $"({own.Managed}){(normalizes ? $"Normalization.ToReal({id}, {variant.NumberType})" : id)}");
                }
            }
            else if (own is not null)
            {
                Add(new Argument(parameter, ArgumentKind.Scalar, own), id);
            }
            else if (parameter.Type.Name == "Numbers" && !takesPointer)
            {
                Add(new Argument(parameter, ArgumentKind.Scalar, element),
                    $"Numbers.One({(element!.Managed == "bool" ? $"{id} ? 1 : 0" : id)}, {element.NumberType})");
            }
            else
            {
                string? ownElement = parameter.GetAttributes().FirstOrDefault(
                    found => found.AttributeClass?.Name == "ElementAttribute")?.ConstructorArguments[0].Value as string;
                var argument = new Argument(parameter, KindOf(parameter),
                    ownElement is null ? element : CType.OfSuffix(ownElement));
                Add(argument, argument.Passed);
            }
        }
        return entry;

        void Add(Argument argument, string passed)
        {
            entry.Arguments.Add(argument);
            entry.BehaviourArguments.Add(passed);
        }
    }

    private static ArgumentKind KindOf(IParameterSymbol parameter) => parameter.Type.Name switch
    {
        "Numbers" => ArgumentKind.Numbers,
        "GlPointer" => parameter.RefKind == RefKind.Out ? ArgumentKind.ReturnedData : ArgumentKind.Data,
        "PointerList" => ArgumentKind.DataList,
        _ => ArgumentKind.Object,
    };

    /// <summary>The variant that takes the scalar one's components through a pointer.</summary>
    private static EntryPoint Packed(EntryPoint scalar, CType type)
    {
        var entry = new EntryPoint($"{scalar.Name}v", scalar.Declaration) { ScalarTwin = scalar };
        entry.Arguments.AddRange(scalar.Arguments.Where(argument => argument.EnumGroup is not null));
        entry.Arguments.Add(new Argument(scalar.Declaration.Parameters.Last(), ArgumentKind.Numbers, type, "v"));
        return entry;
    }
}

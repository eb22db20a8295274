using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace GlRepl.Generator;

/// <summary>A hand-written behaviour and what its attributes say.</summary>
internal sealed class Declaration
{
    public Declaration(IMethodSymbol method, AttributeData attribute)
    {
        Method = method;
        Pattern = attribute.ConstructorArguments.Select(argument => argument.Value).OfType<string>()
            .FirstOrDefault() ?? method.Name;
        Rules = (Rule)attribute.ConstructorArguments.Select(argument => argument.Value).OfType<int>().FirstOrDefault();
        Alias = Named("Alias");
        Element = Named("Element");
        Match summary = Regex.Match(method.GetDocumentationCommentXml() ?? "", "<summary>(.*)</summary>",
            RegexOptions.Singleline);
        Summary = Regex.Replace(summary.Groups[1].Value, @"\s+", " ").Trim();

        string? Named(string name) => attribute.NamedArguments.FirstOrDefault(pair => pair.Key == name).Value.Value as string;
    }

    public IMethodSymbol Method { get; }

    public string Pattern { get; }

    /// <summary>The name without its variants.</summary>
    public string Stem => Pattern.Split('{', '[')[0];

    public Rule Rules { get; }

    public string? Alias { get; }

    public string? Element { get; }

    /// <summary>As XML.</summary>
    public string Summary { get; }

    /// <summary>All but the first, which is the context.</summary>
    public IEnumerable<IParameterSymbol> Parameters => Method.Parameters.Skip(1);
}

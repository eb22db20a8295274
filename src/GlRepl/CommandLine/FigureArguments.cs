using System.CommandLine;
using System.CommandLine.Parsing;
using GlRepl.Figures;

namespace GlRepl.CommandLine;

/// <summary>The options that make a figure of the picture.</summary>
internal sealed class FigureArguments
{
    private readonly Option<int?> scale = new("--scale")
    {
        Description = "Draw the same picture with N times the pixels each way. The script sees its usual size.",
        HelpName = "N",
        CustomParser = result => Parse<int?>(result, text => ParseScale(text)
            ?? throw new FormatException($"--scale takes {ScaleRule}; '{text}' is not that.")),
    };

    private readonly Option<GlOverlays?> overlays = new("--overlay")
    {
        Description = "Show these on top of the picture: axes, grid, vertices, normals, lights.",
        HelpName = "WHAT,WHAT",
        CustomParser = result => Parse<GlOverlays?>(result, text => Look.ParseOverlays(text, "--overlay")),
    };

    private readonly Option<ViewChoice?> view = new("--view")
    {
        Description = "Show a view in place of the picture, such as depth, wireframe or camera,90,0.",
        HelpName = "WHAT",
        CustomParser = result => Parse(result, text => ViewChoice.Parse(text, "--view")),
    };

    public static string SamplesRule => "0, 4 or 8";

    public static string ScaleRule => $"a whole number from 1 to {GlContext.MaxScale}";

    public Option[] Options => [scale, overlays, view];

    public static int? ParseSamples(string text) => text is "0" or "4" or "8" ? text[0] - '0' : null;

    public static int? ParseScale(string text) =>
        text is [var digit and > '0' and <= (char)('0' + GlContext.MaxScale)] ? digit - '0' : null;

    public (int Scale, Look Look) Read(ParseResult parsed) =>
        (parsed.GetValue(scale) ?? 1, new Look(parsed.GetValue(view), parsed.GetValue(overlays)));

    private static T? Parse<T>(ArgumentResult result, Func<string, T> parse)
    {
        try
        {
            return parse(result.Tokens[0].Value);
        }
        catch (FormatException e)
        {
            result.AddError(e.Message);
            return default;
        }
    }
}

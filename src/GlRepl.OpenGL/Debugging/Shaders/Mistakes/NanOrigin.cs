using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>shader-nan: follows a colour that is not a number back to the operation that made it.</summary>
internal static class NanOrigin
{
    private const int VerticesExamined = 64;

    /// <param name="draw">The draw, which is only read.</param>
    /// <param name="copy">A state to make trial draws in; null if there is no room for one.</param>
    /// <param name="watch">What has seen the draw.</param>
    public static Finding Of(ShadedDraw draw, GlState? copy, NanWatch watch)
    {
        (int column, int row) = watch.FirstPixel;
        (int x, int y) = (column / draw.Gl.Framebuffer.Draw.Scale, row / draw.Gl.Framebuffer.Draw.Scale);
        string effect =
            $"{Words.Count(watch.Count, "fragment")} of the draw{draw.At(draw.Place)}, such as that at ({x}, {y}), "
                + $"{(watch.Count == 1 ? "gets" : "get")} NaN as a colour";
        TraceEvent? source = copy is null ? null : SourceAt(copy, draw.Call, column, row);
        if (source is { Site: { Kind: TraceKind.Undefined } site })
        {
            return new Finding(ShaderIds.Nan, null,
                $"{draw.In(site.Span)}, {EventText.Operation(source)} is undefined, because {site.Reason}. So "
                    + $"{effect}.",
                EventText.Remedy(site))
            {
                Place = draw.Locate(site.Span),
                HidesDraw = true,
            };
        }
        ActiveUniform? uniform = draw.Linked.Uniforms.Find(each =>
            each.Location >= 0 && GlslValues.IsSpoilt(GlslValues.Of(draw.Program, each)));
        (string cause, string fix) = source?.Site switch
        {
            { Kind: TraceKind.Texel } read =>
                ($", from the texture that '{read.Name}' reads", "Mend what filled that texture."),
            { Kind: TraceKind.Input } input =>
                ($", from the input '{input.Name}'", "Mend the values that it is given."),
            _ when uniform is not null =>
                ($", and '{uniform.Name}' was set to {GlslValues.Text(GlslValues.Of(draw.Program, uniform))}"
                + draw.At(draw.PlaceOf(uniform)),
                "Look for 0 / 0, or a zero vector that was normalised, in what works that out."),
            _ => ("", $"Step through the shader with :pixel {x} {y} shader."),
        };
        return new Finding(ShaderIds.Nan, null, $"{effect}{cause}.", fix) { HidesDraw = true };
    }

    /// <summary>
    /// Goes back from an output, each time to the latest spoilt value that the present text makes or names. So one that
    /// the shader works out and then leaves aside is not blamed.
    /// </summary>
    public static TraceEvent? Blame(List<TraceEvent> events, string? output = null)
    {
        int index = events.FindLastIndex(happened =>
            happened.Site.Kind == TraceKind.Output && GlslValues.IsSpoilt(happened.Value)
            && (output is null || happened.Site.Name == output));
        if (index < 0)
        {
            return null;
        }
        TraceEvent blamed = events[index];
        SourceSpan text = blamed.Site.Span;
        while (--index >= 0 && blamed.Site.Kind is not (TraceKind.Input or TraceKind.Texel))
        {
            TraceSite site = events[index].Site;
            bool isParameter = blamed.Site is { Kind: TraceKind.Assignment } set && text.Text == set.Name;
            bool feeds = site.Kind switch
            {
                TraceKind.Undefined or TraceKind.Texel =>
                    site.Span.Source == text.Source && site.Span.Start >= text.Start && site.Span.End <= text.End,
                TraceKind.Assignment or TraceKind.Input or TraceKind.Return => blamed.Site.Kind == TraceKind.Output
                    ? RootOf(site.Name) == blamed.Site.Name : Names(text.Text, RootOf(site.Name)),
                _ => false,
            };
            if (site.Kind == TraceKind.Call && isParameter)
            {
                text = site.Span;
            }
            else if (feeds && GlslValues.IsSpoilt(events[index].Value))
            {
                (blamed, text) = (events[index], site.Span);
            }
        }
        return blamed;
    }

    private static TraceEvent? SourceAt(GlState gl, DrawCall call, int x, int y)
    {
        TraceEvent? source = Invocations.AtPixel(gl, call, x, y, new TrialTarget())?
            .Select(invocation => Blame(invocation.Events)).FirstOrDefault(found => found is not null);
        if (source?.Site.Kind != TraceKind.Input || gl.Programs.Linked is not { Vertex: not null, Geometry: null })
        {
            return source;
        }
        foreach (int position in DrawReading.Spread(call.Count, VerticesExamined))
        {
            List<TraceEvent> events = Invocations.OfVertex(gl, call, position)?.Events ?? [];
            if ((Blame(events, source.Site.Name) ?? Blame(events)) is { } earlier)
            {
                return earlier;
            }
        }
        return source;
    }

    private static string RootOf(string path) => path.Split('.', '[')[0];

    private static bool Names(string text, string name) =>
        string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_' ? letter : ' '))
            .Split(' ').Contains(name);
}

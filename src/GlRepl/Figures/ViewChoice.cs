using System.Globalization;

namespace GlRepl.Figures;

/// <summary>Those from <see cref="Wireframe"/> on are made from the journal's calls.</summary>
internal enum View { Color, Depth, Stencil, Texture, Framebuffer, Wireframe, Overdraw, Camera, Shader }

/// <summary>A view, with what the words after its name say. They are the same wherever it is asked for.</summary>
internal sealed record ViewChoice(View View)
{
    public const float LeastZoom = 0.1f, GreatestZoom = 100;

    public static ViewChoice Color { get; } = new(View.Color);

    public static IEnumerable<string> Names => Enum.GetValues<View>().Select(NameOf);

    /// <summary>The camera view's degrees round and up, and its zoom.</summary>
    public (float Turn, float Tilt, float Zoom) Angle { get; init; } = (60, 25, 1);

    /// <summary>A texture's name, level and layer, or a framebuffer's name.</summary>
    public (int Name, int Level, int Layer) Image { get; init; }

    /// <summary>A framebuffer's attachment point, or a shader's variable.</summary>
    public string? Part { get; init; }

    /// <summary>Whether no view was named, so that the variable may be a slip for one.</summary>
    public bool IsGuess { get; init; }

    public bool NeedsCalls => View >= View.Wireframe;

    public static string NameOf(View view) => view.ToString().ToLowerInvariant();

    /// <param name="asker">What messages call it, such as ":view".</param>
    /// <exception cref="FormatException">The message says what it would take.</exception>
    public static ViewChoice Parse(string text, string asker)
    {
        string[] words = text.Split([' ', '\t', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        View? named = words is [] ? View.Color : Find(words[0]);
        var choice = new ViewChoice(named ?? View.Shader) { IsGuess = named is null };
        words = named is null ? words : [.. words.Skip(1)];
        int[] whole = [.. words.Select(Whole).OfType<int>()];
        return (choice.View, words) switch
        {
            (View.Camera, _) => choice.Aimed(words) ?? throw new FormatException(
                $"{asker} camera takes two angles in degrees, round and up, and perhaps a zoom from {LeastZoom} to "
                + $"{GreatestZoom}, such as {asker} camera 90 0."),
            (View.Texture, { Length: 1 or 2 or 3 }) when whole.Length == words.Length =>
                choice with { Image = (whole[0], whole.ElementAtOrDefault(1), whole.ElementAtOrDefault(2)) },
            (View.Texture, _) => throw new FormatException(
                $"{asker} texture takes its name, and perhaps a level and a layer, such as {asker} texture 1 0 5."),
            (View.Framebuffer, [var name, .. { Length: <= 1 } point]) when Whole(name) is { } number =>
                choice with { Image = (number, 0, 0), Part = point.FirstOrDefault()?.Replace("colou", "colo") },
            (View.Framebuffer, _) => throw new FormatException(
                $"{asker} framebuffer takes its name, and perhaps a point, such as {asker} framebuffer 1 depth."),
            (View.Shader, [var variable]) => choice with { Part = variable },
            (View.Shader, _) => throw new FormatException(
                $"{asker} takes one variable of a fragment shader, or a part of one such as normal.xy. To see what an "
                + "expression comes to, give it a variable in the shader."),
            (_, []) => choice,
            _ => throw new FormatException($"{asker} {NameOf(choice.View)} takes nothing more."),
        };
    }

    /// <summary>Any but the camera view, which is made from a <see cref="GlScene"/>.</summary>
    /// <exception cref="GlInspectionException">There is nothing of the kind to show.</exception>
    public GlView Of(GlContext gl) => View switch
    {
        View.Depth => GlViews.Depth(gl),
        View.Stencil => GlViews.Stencil(gl),
        View.Wireframe => GlViews.Wireframe(gl),
        View.Overdraw => GlViews.Overdraw(gl),
        View.Texture => GlViews.Texture(gl, Image.Name, Image.Level, Image.Layer),
        View.Framebuffer => GlViews.Attachment(gl, Image.Name, Part),
        View.Shader => GlViews.Variable(gl, Part!),
        _ => GlViews.Color(gl),
    };

    /// <summary>Why it cannot be made, as a sentence that starts with who asked.</summary>
    public string Refusal(string asker, string reason) => IsGuess
        ? $"{asker} takes one of {string.Join(", ", Names)}, or a variable, but {reason}"
        : $"{asker} {this} cannot be shown: {reason}";

    public override string ToString() => View switch
    {
        View.Camera => $"camera {Angle.Turn:0.#} {Angle.Tilt:0.#}{(Angle.Zoom == 1 ? "" : $" {Angle.Zoom:0.##}")}",
        View.Texture or View.Framebuffer => $"{NameOf(View)} {Image.Name}",
        _ => NameOf(View),
    };

    private ViewChoice? Aimed(string[] words)
    {
        float[] numbers = [Angle.Turn, Angle.Tilt, Angle.Zoom];
        foreach ((int place, string word) in words.Take(numbers.Length).Index())
        {
            numbers[place] = float.TryParse(word, CultureInfo.InvariantCulture, out float number) ? number : float.NaN;
        }

        bool areNumbers = words.Length <= numbers.Length && numbers.All(float.IsFinite);
        return areNumbers && numbers[2] is >= LeastZoom and <= GreatestZoom
            ? this with { Angle = (numbers[0], numbers[1], numbers[2]) }
            : null;
    }

    private static int? Whole(string word) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    /// <summary>"c" is color. Three are named in full, so as to leave more names to variables.</summary>
    private static View? Find(string word) => Enum.GetValues<View>().Cast<View?>().FirstOrDefault(view =>
        view is View.Texture or View.Framebuffer or View.Shader
            ? NameOf(view.Value) == word
            : NameOf(view!.Value).StartsWith(word.Replace("colou", "colo"), StringComparison.OrdinalIgnoreCase));
}

using System.Runtime.CompilerServices;

namespace GlRepl.Utilities.Tests.Reference;

/// <summary>
/// Calls whose text is both C# and C, so that the same scene runs here and on the system's libraries.
/// </summary>
internal sealed record Scene(string Name, Action Run, string Code)
{
    /// <summary>
    /// The share of drawn pixels that may differ visibly: GL leaves the pixels of lines and edges a little open.
    /// </summary>
    public double Slack { get; init; } = 0.01;

    /// <summary>Whether its calls are meant to raise errors.</summary>
    public bool IsMistaken { get; init; }

    /// <param name="code">The lambda as it is written.</param>
    public static Scene Of(Action run, [CallerArgumentExpression(nameof(run))] string code = "")
    {
        string lambda = code["() =>".Length..].Trim().Replace("out ", "&");
        string body = lambda.StartsWith('{') ? lambda[1..^1].Trim().TrimEnd(';') : lambda;
        string oneLine = string.Join(' ', body.Split((char[])null, StringSplitOptions.RemoveEmptyEntries));
        return new Scene(oneLine, run, $"{body};\n");
    }

    public Scene Then(Scene next) => new($"{Name}; {next.Name}".TrimStart(';', ' '), Run + next.Run, Code + next.Code);
}

/// <summary>What a scene left behind.</summary>
internal sealed record Outcome(byte[] Pixels, double[] Numbers, byte[] Scaled);

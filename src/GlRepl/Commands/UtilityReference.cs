using System.Reflection;
using GlRepl.Globals;
using GlRepl.Output;

namespace GlRepl.Commands;

/// <summary>What :doc says of GLU's and GLUT's routines.</summary>
internal static class UtilityReference
{
    public static bool Covers(string name) => name.StartsWith("glu", StringComparison.OrdinalIgnoreCase);

    /// <param name="name">As gluLookAt or glu.LookAt, or the start of one.</param>
    public static string Describe(string name, int width)
    {
        MethodInfo[] all = [.. typeof(GlFunctions).GetMethods().Concat(typeof(GlutFunctions).GetMethods())
            .Where(method => Covers(method.Name))];
        string wanted = name.Replace(".", "");
        MethodInfo[] similar = [.. all.Where(method => method.Name.StartsWith(wanted, StringComparison.OrdinalIgnoreCase))];
        MethodInfo[] exact = [.. similar.Where(method => method.Name.Length == wanted.Length)];
        IEnumerable<string> lines = exact.Length > 0 ? exact.Select(SignatureOf)
            : similar.Length > 0 ? [string.Join(", ", similar.Select(method => method.Name).Distinct())]
            : throw new CommandException($"there is no {name} here. " + (
                GlNames.LookAlike(wanted, all.Select(method => method.Name)) is { } meant
                    ? $"Did you mean {meant}?"
                    : ":doc glu lists the routines of GLU and GLUT."));
        return string.Join('\n', lines.Select(line => TextLayout.Wrap(line, width, indent: 4)));
    }

    private static string SignatureOf(MethodInfo method) => $"{method.Name}(" + string.Join(", ",
        method.GetParameters().Select(parameter => (parameter.IsOut ? "out " : "") + parameter.Name)) + ")";
}

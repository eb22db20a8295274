namespace GlRepl.Tests.Support;

/// <summary>The clone that the tests were built in.</summary>
internal static class Repository
{
    public static string PathOf(string name) => Path.Join(Root(AppContext.BaseDirectory), name);

    private static string Root(string folder) =>
        File.Exists(Path.Join(folder, "GlRepl.sln")) ? folder : Root(Directory.GetParent(folder)!.FullName);
}

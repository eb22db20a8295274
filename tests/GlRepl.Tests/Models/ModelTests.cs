using GlRepl.CommandLine;
using GlRepl.Globals;
using GlRepl.OpenGL;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Tests.Models;

/// <summary>A base for tests that call LoadModel in a session, with no script to compile.</summary>
public abstract class ModelTests : IDisposable
{
    protected const string Triangle = "v 0 0 0\nv 4 0 0\nv 0 3 0\n";

    private readonly StringWriter said = new();
    private Host? host;

    private protected Sandbox Box { get; } = new();

    protected string Version { get; set; } = "3.3";

    /// <summary>The errors and warnings so far.</summary>
    protected string Said => said.ToString().Replace(Box.Folder + Path.DirectorySeparatorChar, "");

    protected GlContext Gl => Host.Session.Gl;

    private protected Host Host => host ??= new Host(new RunOptions { Gl = Version, Size = new(8, 8) },
        new Terminal(said, said), Box.Display, new UserFolders(Box.PathOf("cache"), Box.PathOf("state")));

    public void Dispose()
    {
        host?.Dispose();
        said.Dispose();
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    protected LoadedModel Load(string obj, string? mtl = null)
    {
        if (mtl is not null)
        {
            Box.Write("a.mtl", mtl);
        }

        return LoadFile(Box.Write("a.obj", obj));
    }

    protected LoadedModel LoadFile(string path) => Host.Thread.Invoke(() => ScriptGlobals.LoadModel(path));

    /// <summary>Some floats of the record of each corner, in the order of drawing.</summary>
    protected static float[] Corners(LoadedModel model, int offset, int size) =>
        [.. model.Indices.SelectMany(i => model.Vertices.Skip(((int)i * model.Stride + offset) / 4).Take(size))];
}

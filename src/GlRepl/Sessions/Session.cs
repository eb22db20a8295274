using System.Runtime.CompilerServices;
using GlRepl.CommandLine;
using GlRepl.Globals;
using GlRepl.Images;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Shaders;
using GlRepl.Windowing;
using GlRepl.Windowing.Animation;

namespace GlRepl.Sessions;

/// <summary>A GL context and the C# state that goes with it. Cheap to make; use it on the script thread.</summary>
internal sealed partial class Session : IDisposable
{
    /// <summary>Starts a session, and makes it the one that scripts see.</summary>
    public Session(RunOptions options, IDisplay display, InputState input)
    {
        (Options, Display, Input) = (options, display, input);
        Engine = new ScriptEngine(
            ScriptGlobals.Environment, takesSeveral: options.ReadsLines || options.Documents.Count > 0);
        Gl = new GlContext(options.Size.Width, options.Size.Height, version: options.Gl, samples: options.Samples)
        {
            PixelScale = options.Scale,
            Locator = () => Engine.Location,
            ShaderLocator = place => Shaders.Locate(place),
        };
        Gl.Reported += Report;
        ScriptRuntime.ReadingText = NoteText;
        Callbacks = new Callbacks(Gl);
        Blanks = new BlankWatch(this);
        Supervisor = new Supervisor(this);
        Supervisor.Viewer.Given = options.Look;
        Screen = new Screen(this);
        Gl.MakeCurrent();
        ScriptGlobals.PointAt(this);
    }

    /// <summary>Raised with the path of a picture or a shader that a script is about to read.</summary>
    public event Action<string>? Reading;

    /// <summary>Raised for GL's errors and warnings, and for those of the host's own about shaders.</summary>
    public event Action<GlDiagnostic>? Reported;

    public RunOptions Options { get; }

    public IDisplay Display { get; }

    public InputState Input { get; }

    public Callbacks Callbacks { get; }

    public BlankWatch Blanks { get; }

    public GlContext Gl { get; }

    public Supervisor Supervisor { get; }

    public Screen Screen { get; }

    public ScriptEngine Engine { get; }

    public ShaderFinder Shaders => field ??= new ShaderFinder(Engine.Sources);

    public static PictureSize RequireSize(string caller, int width, int height) =>
        width is >= 1 and <= GlContext.MaxSize && height is >= 1 and <= GlContext.MaxSize
            ? new PictureSize(width, height)
            : throw new ArgumentException(
                $"{caller} needs a width and height from 1 to {GlContext.MaxSize}, not {width}x{height}.");

    /// <summary>A viewport or scissor box that covered the whole picture goes on doing so.</summary>
    public void Resize(PictureSize size)
    {
        if (Gl.OpenPrimitive is not null || Gl.OpenList != 0)
        {
            throw new InvalidOperationException(
                "The size cannot change inside Begin or NewList. Call End or EndList first.");
        }

        Supervisor.Hosting.ResizeWindow(size.Width, size.Height);
        Callbacks.OwesFrame = Callbacks.HasLoop;
    }

    /// <summary>Notes where a routine was given a callback, so that the statement can be brought up to date.</summary>
    public T Noted<T>(T callback, [CallerMemberName] string routine = "")
    {
        Callbacks.SetAt[routine] = Engine.Location;
        return callback;
    }

    /// <summary>Reads a picture whose path starts at the folder of the script that is running, if it has one.</summary>
    public Picture ReadImage(string path) => ImageFile.Read(PathToRead(path));

    public string PathToRead(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        path = Path.Combine(Engine.Sources.FolderOf(ScriptRuntime.At) ?? "", path);
        if (path.Length > 0 && !path.Contains('\0'))
        {
            Reading?.Invoke(path);
        }

        return path;
    }

    public void NoteReading(string path) => Reading?.Invoke(path);

    public void Report(GlDiagnostic diagnostic) => Reported?.Invoke(diagnostic);

    public Picture Picture() => Images.Picture.Of(Gl);

    public void Dispose()
    {
        Gl.Dispose();
        Engine.ReleaseVariables();
    }

    // Any file may hold a shader, but only one that is named as such is watched: a script may read what it writes.
    private void NoteText(string path)
    {
        Shaders.NoteFile(path);
        if (ShaderFiles.IsShader(path))
        {
            NoteReading(path);
        }
    }
}

using GlRepl.CommandLine;
using GlRepl.Globals;
using GlRepl.Images;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;

namespace GlRepl.Sessions;

/// <summary>A GL context and the C# state that goes with it. Cheap to make; use it on the script thread.</summary>
internal sealed class Session : IDisposable
{
    /// <summary>Starts a session, and makes it the one that scripts see.</summary>
    public Session(PictureSize size)
    {
        Gl = new GlContext(size.Width, size.Height)
        {
            Locator = () => Engine.Location,
            IsInterrupted = () => ScriptRuntime.Interrupted,
        };
        Screen = new Screen(this);
        Gl.MakeCurrent();
        ScriptGlobals.PointAt(this);
    }

    public GlContext Gl { get; }

    public Screen Screen { get; }

    public ScriptEngine Engine { get; } = new(ScriptGlobals.Environment);

    public Picture Picture() => Images.Picture.Of(Gl);

    public void Dispose() => Gl.Dispose();
}

using GlRepl.Images;
using GlRepl.Sessions;

namespace GlRepl.Globals;

/// <summary>The picture that a script draws, as the <c>screen</c> global.</summary>
public sealed class Screen
{
    private readonly Session session;

    internal Screen(Session session) => this.session = session;

    /// <summary>The picture's width in pixels.</summary>
    public int Width => session.Gl.Width;

    /// <summary>The picture's height in pixels.</summary>
    public int Height => session.Gl.Height;

    /// <summary>Writes what the window shows to a PNG file. A relative path starts at the working folder.</summary>
    public void Save(string path) => PictureFile.Save(session.Picture(), path);
}

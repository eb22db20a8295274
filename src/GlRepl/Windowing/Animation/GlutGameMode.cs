using System.Globalization;
using System.Text.RegularExpressions;
using GlRepl.CommandLine;
using GlRepl.Sessions;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Animation;

/// <summary>GLUT's game mode, as the one window at full screen. The display's own mode never changes.</summary>
internal sealed partial class GlutGameMode(GlutWindow window)
{
    private PictureSize? size;
    private bool isActive;

    /// <summary>Such as "800x600:32@60". Only the size counts, and only where there is no screen to fill.</summary>
    public void Describe(string? mode) => size = SizeIn().Match(mode ?? "") is { Success: true } found
        ? Session.RequireSize("glutGameModeString", Number(found.Groups[1]), Number(found.Groups[2]))
        : null;

    public int Enter()
    {
        (window.InitialSize, isActive) = (size ?? window.InitialSize, true);
        window.Prepare();
        window.IsFullScreen = true;
        return GlutWindow.Id;
    }

    public void Leave() => (window.IsFullScreen, isActive) = (false, false);

    public int Get(int query) => query switch
    {
        GLUT_GAME_MODE_ACTIVE => isActive ? 1 : 0,
        GLUT_GAME_MODE_POSSIBLE => 1,
        GLUT_GAME_MODE_WIDTH => window.Get(GLUT_SCREEN_WIDTH),
        GLUT_GAME_MODE_HEIGHT => window.Get(GLUT_SCREEN_HEIGHT),
        GLUT_GAME_MODE_PIXEL_DEPTH => 32,
        GLUT_GAME_MODE_REFRESH_RATE => 60,
        GLUT_GAME_MODE_DISPLAY_CHANGED => 0,
        _ => throw GlutQueries.Unknown("glutGameModeGet", query, "GLUT_GAME_MODE_POSSIBLE, GLUT_GAME_MODE_WIDTH"),
    };

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("^ *([0-9]{1,9})x([0-9]{1,9})")]
    private static partial Regex SizeIn();
}

using GlRepl.CommandLine;
using GlRepl.Scripting.Sources;
using GlRepl.Sessions;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Animation;

/// <summary>What a GLUT program asks of its window, and what glutGet tells it.</summary>
internal sealed class GlutWindow(Session session)
{
    public const int Id = 1;
    private const int UsualSamples = 4, MostSamples = 8, FreeglutVersion = 30000;

    /// <summary>What glutGet only gives back.</summary>
    private readonly Dictionary<int, int> noted = new()
    {
        [GLUT_INIT_WINDOW_X] = -1,
        [GLUT_INIT_WINDOW_Y] = -1,
        [GLUT_INIT_MAJOR_VERSION] = 1,
        [GLUT_INIT_MINOR_VERSION] = 0,
        [GLUT_INIT_FLAGS] = 0,
        [GLUT_INIT_PROFILE] = 0,
        [GLUT_ACTION_ON_WINDOW_CLOSE] = GLUT_ACTION_EXIT,
        [GLUT_RENDERING_CONTEXT] = GLUT_CREATE_NEW_CONTEXT,
        [GLUT_MULTISAMPLE] = UsualSamples,
        [GLUT_WINDOW_CURSOR] = GLUT_CURSOR_INHERIT,
    };

    private int mode;
    private bool isModeGiven;
    private PictureSize? sizeBeforeFullScreen;

    public PictureSize? InitialSize { get; set; }

    public bool IsFullScreen
    {
        get => Display.Wishes.IsFullScreen;
        set
        {
            if (value == IsFullScreen)
            {
                return;
            }

            Display.Wishes = Display.Wishes with { IsFullScreen = value };
            if (value)
            {
                sizeBeforeFullScreen = new PictureSize(session.Gl.Width, session.Gl.Height);
            }
            else if (sizeBeforeFullScreen is { } size)
            {
                session.Resize(size);
            }
        }
    }

    private IDisplay Display => session.Display;

    public static NotSupportedException NoOther(string routine) => new($"{routine} cannot make a second window: "
        + "there is one picture. Draw each part in a rectangle of it, with glViewport and glScissor.");

    public static void RequireId(string routine, int id)
    {
        if (id != Id)
        {
            throw new ArgumentException($"{routine} was given {id}, and the only window is {Id}.");
        }
    }

    /// <summary>Takes words such as "rgba double depth>=16". Each buffer has one size, so only 0 matters.</summary>
    public void SetMode(string? words) => SetMode((words ?? "").Split(' ', '\t').Aggregate(0, (bits, word) =>
        word.EndsWith("=0", StringComparison.Ordinal) && !word.Contains('>') && !word.Contains('!') ? bits
            : bits | BitOf(word.Split('=', '<', '>', '!', '~')[0])));

    public void SetMode(int displayMode)
    {
        if ((displayMode & (GLUT_INDEX | GLUT_STEREO | GLUT_LUMINANCE)) != 0)
        {
            throw new NotSupportedException(
                "glutInitDisplayMode cannot give GLUT_INDEX or GLUT_STEREO, nor GLUT_LUMINANCE: there is one RGBA "
                + "picture.");
        }

        (mode, isModeGiven) = (displayMode, true);
    }

    public void RequireVersion(int major, int minor)
    {
        GlVersion has = session.Gl.Version;
        if ((major, minor).CompareTo((has.Major, has.Minor)) > 0)
        {
            throw new NotSupportedException($"glutInitContextVersion asks for OpenGL {major}.{minor}, and this "
                + $"context is {has}. --gl chooses a version up to {GlVersion.Latest}.");
        }

        (noted[GLUT_INIT_MAJOR_VERSION], noted[GLUT_INIT_MINOR_VERSION]) = (major, minor);
    }

    public void RequireProfile(int profile)
    {
        if (profile is not (GLUT_CORE_PROFILE or GLUT_COMPATIBILITY_PROFILE))
        {
            throw new ArgumentException(
                $"glutInitContextProfile takes GLUT_CORE_PROFILE or GLUT_COMPATIBILITY_PROFILE, not {profile}.");
        }

        if (profile == GLUT_COMPATIBILITY_PROFILE && session.Gl.Version.IsCore)
        {
            throw new NotSupportedException(
                "glutInitContextProfile asks for the compatibility profile, and this context is core. Use --gl 3.3.");
        }

        noted[GLUT_INIT_PROFILE] = profile;
    }

    public void SetOption(int option, int value)
    {
        switch (option)
        {
            case GLUT_INIT_DISPLAY_MODE:
                SetMode(value);
                break;
            case GLUT_INIT_WINDOW_WIDTH:
                InitialSize = Session.RequireSize("glutSetOption", value, Get(GLUT_INIT_WINDOW_HEIGHT));
                break;
            case GLUT_INIT_WINDOW_HEIGHT:
                InitialSize = Session.RequireSize("glutSetOption", Get(GLUT_INIT_WINDOW_WIDTH), value);
                break;
            case GLUT_WINDOW_CURSOR:
                Display.Wishes = Display.Wishes with { Cursor = ShapeOf(value) };
                noted[option] = value;
                break;
            default:
                noted[option] = noted.ContainsKey(option) ? value : throw GlutQueries.Unknown(
                    "glutSetOption", option, "GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_MULTISAMPLE");
                break;
        }
    }

    public int Create(string title)
    {
        // A typed line or a document's next fence only starts again.
        bool isProgram = session.Options.HasScript && session.Engine.Location.File is not (null or "stdin");

        // So does a script that draws one picture after another, and has given the last no display function.
        bool isScript = ScriptSource.LanguageOf(session.Options.ScriptPath) == Language.CSharp;
        GlutLoop loop = session.Callbacks.Glut;
        if (loop.HasNewWindow && isProgram && !(isScript && loop.Display is null))
        {
            throw NoOther("glutCreateWindow");
        }

        loop.HasNewWindow = true;
        Prepare();
        Display.SetTitle(title);
        return Id;
    }

    /// <summary>Gives the picture the size and the buffers that were asked for.</summary>
    public void Prepare()
    {
        if (InitialSize is { } size && !session.Options.IsSizeGiven)
        {
            session.Resize(size);
        }

        bool isDouble = session.Callbacks.Glut.IsDouble = (mode & GLUT_DOUBLE) != 0;
        session.Supervisor.Hosting.CreateWindow(isDouble);
        if ((mode & GLUT_MULTISAMPLE) != 0 && Get(GLUT_WINDOW_NUM_SAMPLES) == 0)
        {
            session.Supervisor.Hosting.SetSamples(noted[GLUT_MULTISAMPLE] > UsualSamples ? MostSamples : UsualSamples);
        }

        session.Supervisor.Hosting.NoteMissingBuffers(
            Missing(GLUT_DEPTH, GL_DEPTH_BUFFER_BIT) | Missing(GLUT_STENCIL, GL_STENCIL_BUFFER_BIT)
            | Missing(GLUT_ACCUM, GL_ACCUM_BUFFER_BIT));

        int Missing(int flag, int buffer) => isModeGiven && (mode & flag) == 0 ? buffer : 0;
    }

    public int Get(int query) => query switch
    {
        GLUT_WINDOW_WIDTH => session.Gl.Width,
        GLUT_WINDOW_HEIGHT => session.Gl.Height,
        GLUT_SCREEN_WIDTH => Display.DesktopSize?.Width ?? session.Gl.Width,
        GLUT_SCREEN_HEIGHT => Display.DesktopSize?.Height ?? session.Gl.Height,
        GLUT_WINDOW_X => session.Input.Place.X,
        GLUT_WINDOW_Y => session.Input.Place.Y,
        GLUT_WINDOW_STEREO or GLUT_WINDOW_PARENT or GLUT_WINDOW_NUM_CHILDREN or GLUT_WINDOW_COLORMAP_SIZE => 0,
        GLUT_SCREEN_WIDTH_MM or GLUT_SCREEN_HEIGHT_MM or GLUT_WINDOW_FORMAT_ID => 0,
        GLUT_FULL_SCREEN => IsFullScreen ? 1 : 0,
        GLUT_MENU_NUM_ITEMS => session.Callbacks.Glut.Input.Menus?.Current?.Items.Count ?? 0,
        GLUT_VERSION => FreeglutVersion,
        GLUT_WINDOW_NUM_SAMPLES => session.Gl.Samples,
        GLUT_WINDOW_RGBA or GLUT_DISPLAY_MODE_POSSIBLE or GLUT_INIT_STATE => 1,
        GLUT_WINDOW_DOUBLEBUFFER => (mode & GLUT_DOUBLE) != 0 ? 1 : 0,
        GLUT_WINDOW_BUFFER_SIZE => 32,
        GLUT_WINDOW_DEPTH_SIZE => 24,
        GLUT_WINDOW_STENCIL_SIZE or (>= GLUT_WINDOW_RED_SIZE and <= GLUT_WINDOW_ALPHA_SIZE) => 8,
        >= GLUT_WINDOW_ACCUM_RED_SIZE and <= GLUT_WINDOW_ACCUM_ALPHA_SIZE => 16,
        GLUT_INIT_WINDOW_WIDTH => InitialSize?.Width ?? session.Gl.Width,
        GLUT_INIT_WINDOW_HEIGHT => InitialSize?.Height ?? session.Gl.Height,
        GLUT_INIT_DISPLAY_MODE => mode,
        _ when noted.TryGetValue(query, out int value) => value,
        _ => throw GlutQueries.Unknown("glutGet", query, "GLUT_ELAPSED_TIME, GLUT_WINDOW_WIDTH"),
    };

    private static int BitOf(string word) => word switch
    {
        "double" => GLUT_DOUBLE,
        "alpha" => GLUT_ALPHA,
        "depth" => GLUT_DEPTH,
        "stencil" => GLUT_STENCIL,
        "acc" or "acca" => GLUT_ACCUM,
        "samples" => GLUT_MULTISAMPLE,
        "index" => GLUT_INDEX,
        "stereo" => GLUT_STEREO,
        "luminance" => GLUT_LUMINANCE,
        _ => GLUT_RGBA,
    };

    private static CursorShape ShapeOf(int cursor) => cursor switch
    {
        GLUT_CURSOR_NONE => CursorShape.None,
        GLUT_CURSOR_INHERIT or GLUT_CURSOR_LEFT_ARROW or GLUT_CURSOR_RIGHT_ARROW => CursorShape.Arrow,
        GLUT_CURSOR_INFO or GLUT_CURSOR_HELP => CursorShape.Hand,
        GLUT_CURSOR_DESTROY => CursorShape.Forbidden,
        GLUT_CURSOR_CYCLE => CursorShape.Move,
        GLUT_CURSOR_WAIT => CursorShape.Wait,
        GLUT_CURSOR_TEXT => CursorShape.Text,
        GLUT_CURSOR_CROSSHAIR or GLUT_CURSOR_FULL_CROSSHAIR or GLUT_CURSOR_SPRAY => CursorShape.Crosshair,
        GLUT_CURSOR_UP_DOWN or GLUT_CURSOR_TOP_SIDE or GLUT_CURSOR_BOTTOM_SIDE => CursorShape.UpDown,
        GLUT_CURSOR_LEFT_RIGHT or GLUT_CURSOR_LEFT_SIDE or GLUT_CURSOR_RIGHT_SIDE => CursorShape.LeftRight,
        GLUT_CURSOR_TOP_LEFT_CORNER or GLUT_CURSOR_BOTTOM_RIGHT_CORNER => CursorShape.Falling,
        GLUT_CURSOR_TOP_RIGHT_CORNER or GLUT_CURSOR_BOTTOM_LEFT_CORNER => CursorShape.Rising,
        _ => throw GlutQueries.Unknown("glutSetCursor", cursor, "GLUT_CURSOR_NONE, GLUT_CURSOR_CROSSHAIR"),
    };
}

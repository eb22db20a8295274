using GlRepl.Images;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>One open window. Use it on the main thread only.</summary>
internal sealed unsafe class SdlWindow : IDisposable
{
    private readonly SDL_Window* handle;
    private (int Width, int Height) pictureSize;
    private Placement placement = new(0, 0, 1, 1, 1);

    private SdlWindow(SDL_Window* handle, (int, int) pictureSize)
    {
        this.handle = handle;
        this.pictureSize = pictureSize;
    }

    /// <returns>Null if windows can be opened; otherwise why not.</returns>
    public static string? StartVideo()
    {
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY"))
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")))
        {
            return "there is no display";
        }

        try
        {
            return StartSdl();
        }
        catch (Exception e) when (e is DllNotFoundException or BadImageFormatException)
        {
            return "the SDL library does not load on this system";
        }
    }

    public static SdlWindow? Create(string title, int pictureWidth, int pictureHeight)
    {
        // Unfocusable until it is shown, since window managers give the keyboard to any new window that will take it.
        (int width, int height) = WindowSize(pictureWidth, pictureHeight);
        SDL_Window* handle = SDL_CreateWindow(title, width, height, SDL_WindowFlags.SDL_WINDOW_RESIZABLE
            | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY | SDL_WindowFlags.SDL_WINDOW_NOT_FOCUSABLE);
        if (handle is null)
        {
            return null;
        }

        SDL_SetWindowFocusable(handle, true);
        return new SdlWindow(handle, (pictureWidth, pictureHeight));
    }

    public void SetTitle(string title) => SDL_SetWindowTitle(handle, title);

    public void Paint(Picture picture)
    {
        if (pictureSize != (picture.Width, picture.Height))
        {
            pictureSize = (picture.Width, picture.Height);
            (int width, int height) = WindowSize(picture.Width, picture.Height);
            SDL_SetWindowSize(handle, width, height);
        }

        SDL_Surface* target = SDL_GetWindowSurface(handle);
        if (target is null)
        {
            return;
        }

        placement = Placement.Fit(picture.Width, picture.Height, target->w, target->h);
        var area = new SDL_Rect { x = placement.X, y = placement.Y, w = placement.Width, h = placement.Height };
        SDL_FillSurfaceRect(target, null, SDL_MapSurfaceRGB(target, 48, 48, 48));
        fixed (byte* pixels = picture.Rgba)
        {
            // The bytes R, G, B and one to ignore: a window has no use for alpha.
            SDL_Surface* source = SDL_CreateSurfaceFrom(
                picture.Width, picture.Height, SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888, (nint)pixels, picture.Width * 4);
            SDL_BlitSurfaceScaled(source, null, target, &area,
                placement.Scale >= 1 ? SDL_ScaleMode.SDL_SCALEMODE_NEAREST : SDL_ScaleMode.SDL_SCALEMODE_LINEAR);
            SDL_DestroySurface(source);
        }

        SDL_UpdateWindowSurface(handle);
    }

    public WindowInput? Translate(in SDL_Event e) => e.Type switch
    {
        SDL_EventType.SDL_EVENT_KEY_DOWN or SDL_EventType.SDL_EVENT_KEY_UP => Translate(e.key),
        SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP
            when ToPicture(e.button.x, e.button.y) is var (x, y) => new WindowInput.Button(e.button.button, e.button.down, x, y),
        SDL_EventType.SDL_EVENT_MOUSE_MOTION when ToPicture(e.motion.x, e.motion.y) is var (x, y) => new WindowInput.Move(x, y),
        SDL_EventType.SDL_EVENT_MOUSE_WHEEL
            when ToPicture(e.wheel.mouse_x, e.wheel.mouse_y) is var (x, y) => new WindowInput.Wheel(e.wheel.y, x, y),
        _ => null,
    };

    public void Dispose() => SDL_DestroyWindow(handle);

    private static string? StartSdl()
    {
        SDL_SetHint("SDL_NO_SIGNAL_HANDLERS", "1");
        SDL_SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
        SDL_SetHint("SDL_WINDOW_ACTIVATE_WHEN_SHOWN", "0");
        SDL_SetHint("SDL_MAC_BACKGROUND_APP", "1");
        SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
        SDL_SetHint("SDL_MOUSE_FOCUS_CLICKTHROUGH", "1");
        SDL_SetHint("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");
        if (OperatingSystem.IsLinux())
        {
            // Not the drivers that take over the console or show nothing. X11 comes first as it needs no GL driver.
            SDL_SetHint("SDL_VIDEO_DRIVER", "x11,wayland");
        }

        if (!SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO))
        {
            return "the display cannot be opened";
        }

        if (SDL_GetCurrentVideoDriver() is "x11" or "windows")
        {
            SDL_SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");
        }

        return null;
    }

    // On a dense display whose sizes are given in pixels, the window is a whole factor larger; a huge picture is shrunk.
    private static (int Width, int Height) WindowSize(int pictureWidth, int pictureHeight)
    {
        SDL_DisplayID display = SDL_GetPrimaryDisplay();
        int factor = Math.Max(1, (int)Math.Round(SDL_GetDisplayContentScale(display)));
        (int width, int height) = (pictureWidth * factor, pictureHeight * factor);
        SDL_Rect room;
        if (!SDL_GetDisplayUsableBounds(display, &room) || (width <= room.w && height <= room.h))
        {
            return (width, height);
        }

        Placement fitted = Placement.Fit(pictureWidth, pictureHeight, room.w, room.h);
        return (fitted.Width, fitted.Height);
    }

    private static WindowInput.Key Translate(in SDL_KeyboardEvent key)
    {
        // The keycode of a key that types something is that character; the others have a high bit set.
        uint typed = (uint)SDL_GetKeyFromScancode(key.scancode, key.mod, false);
        ConsoleModifiers modifiers = ((key.mod & SDL_Keymod.SDL_KMOD_SHIFT) != 0 ? ConsoleModifiers.Shift : 0)
            | ((key.mod & SDL_Keymod.SDL_KMOD_CTRL) != 0 ? ConsoleModifiers.Control : 0)
            | ((key.mod & SDL_Keymod.SDL_KMOD_ALT) != 0 ? ConsoleModifiers.Alt : 0);
        char character = typed <= char.MaxValue ? (char)typed : '\0';
        return new WindowInput.Key(SDL_GetKeyName(key.key) ?? "", character, modifiers, key.down, key.repeat);
    }

    private (int X, int Y) ToPicture(float x, float y)
    {
        float density = SDL_GetWindowPixelDensity(handle);
        return placement.ToPicture(x * density, y * density);
    }
}

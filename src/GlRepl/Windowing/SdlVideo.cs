using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>Starts SDL, set up to be a guest beside a terminal.</summary>
internal static class SdlVideo
{
    /// <returns>Null if windows can be opened; otherwise why not.</returns>
    public static string? Start()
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

    /// <summary>What has just failed, with SDL's own reason.</summary>
    public static string Failure(string what) => $"{what} (SDL: {SDL_GetError()?.TrimEnd('.')})";

    private static string? StartSdl()
    {
        SDL_SetHint("SDL_NO_SIGNAL_HANDLERS", "1");
        SDL_SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
        SDL_SetHint("SDL_WINDOW_ACTIVATE_WHEN_SHOWN", "0");
        SDL_SetHint("SDL_WINDOW_ACTIVATE_WHEN_RAISED", "0");
        SDL_SetHint("SDL_VIDEO_MINIMIZE_ON_FOCUS_LOSS", "0");
        SDL_SetHint("SDL_MOUSE_EMULATE_WARP_WITH_RELATIVE", "0");
        SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
        SDL_SetHint("SDL_MOUSE_FOCUS_CLICKTHROUGH", "1");
        SDL_SetHint("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");

        // With XInput 2, SDL hears of each click in two ways, and fails to match them if the click is short.
        SDL_SetHint("SDL_VIDEO_X11_XINPUT2", "0");
        if (OperatingSystem.IsLinux())
        {
            // Not the drivers that take over the console or show nothing. X11 comes first as it needs no GL driver.
            SDL_SetHint("SDL_VIDEO_DRIVER", "x11,wayland");
        }

        if (!SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO))
        {
            return Failure("the display cannot be opened");
        }

        // Before SDL_Init this would keep the program from ever getting the keyboard. Now it only stops it grabbing it.
        SDL_SetHint("SDL_MAC_BACKGROUND_APP", "1");
        if (SDL_GetCurrentVideoDriver() is "x11" or "windows")
        {
            SDL_SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");
        }

        SdlInput.Start();
        return null;
    }
}

using GlRepl.Images;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>The window. Use it on the main thread only.</summary>
internal sealed unsafe class SdlWindow : IDisposable
{
    private readonly SDL_Window* handle;
    private readonly DraggedSizes dragged = new();
    private readonly List<(int Width, int Height)> askedSizes = [];
    private (int Width, int Height) pictureSize;
    private string? paintFailure;
    private Placement placement = new(0, 0, 1, 1, 1);

    private SdlWindow(SDL_Window* handle, (int, int) pictureSize)
    {
        this.handle = handle;
        this.pictureSize = pictureSize;
    }

    /// <param name="obstacle">Why there is none.</param>
    public static SdlWindow? Create(string title, int pictureWidth, int pictureHeight, out string? obstacle)
    {
        (int width, int height) = WindowSize(pictureWidth, pictureHeight);
        SDL_Window* handle = SDL_CreateWindow(title, width, height, SDL_WindowFlags.SDL_WINDOW_RESIZABLE
            | SDL_WindowFlags.SDL_WINDOW_HIGH_PIXEL_DENSITY | SDL_WindowFlags.SDL_WINDOW_HIDDEN);
        obstacle = handle is null ? SdlVideo.Failure("it cannot be made")
            : SDL_GetWindowSurface(handle) is null ? DrawingFailure()
            : null;
        if (obstacle is not null)
        {
            SDL_DestroyWindow(handle);
            return null;
        }

        return new SdlWindow(handle, (pictureWidth, pictureHeight));
    }

    public void SetTitle(string title) =>
        SDL_SetWindowTitle(handle, paintFailure is null ? title : $"{title} - {paintFailure}");

    public void Paint(Picture picture)
    {
        if (pictureSize != (picture.Width, picture.Height))
        {
            pictureSize = (picture.Width, picture.Height);
            if (!dragged.Explains(pictureSize, Environment.TickCount64))
            {
                (int width, int height) = WindowSize(picture.Width, picture.Height);
                askedSizes.Add((width, height));
                SDL_SetWindowSize(handle, width, height);
            }
        }

        SDL_Surface* target = SDL_GetWindowSurface(handle);
        paintFailure = target is null ? DrawingFailure() : null;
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
                picture.Width, picture.Height, SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888,
                (nint)pixels, picture.Width * 4);
            SDL_BlitSurfaceScaled(source, null, target, &area,
                placement.Scale >= 1 ? SDL_ScaleMode.SDL_SCALEMODE_NEAREST : SDL_ScaleMode.SDL_SCALEMODE_LINEAR);
            SDL_DestroySurface(source);
        }

        SDL_UpdateWindowSurface(handle);
    }

    public WindowInput? Translate(in SDL_Event e) => e.Type == SDL_EventType.SDL_EVENT_WINDOW_RESIZED
        ? NoteSize((e.window.data1, e.window.data2))
        : SdlInput.Translate(e, ToPicture);

    public void Show()
    {
        // Window managers give the keyboard to any new window that will take it.
        SDL_SetWindowFocusable(handle, false);
        SDL_ShowWindow(handle);
        SDL_SetWindowFocusable(handle, true);
    }

    public void Hide() => SDL_HideWindow(handle);

    public void Dispose() => SDL_DestroyWindow(handle);

    // SDL draws on Wayland only through a graphics driver.
    private static string DrawingFailure() => SdlVideo.Failure(SDL_GetCurrentVideoDriver() == "wayland"
        ? "on Wayland it needs XWayland or an OpenGL driver such as Mesa"
        : "it cannot be drawn in");

    // On a dense display whose sizes are given in pixels, the window is a whole factor larger; a huge picture is
    // shrunk.
    private static (int Width, int Height) WindowSize(int pictureWidth, int pictureHeight)
    {
        SDL_DisplayID display = SDL_GetPrimaryDisplay();
        int factor = Enlargement();
        (int width, int height) = (pictureWidth * factor, pictureHeight * factor);
        SDL_Rect room;
        if (!SDL_GetDisplayUsableBounds(display, &room) || (width <= room.w && height <= room.h))
        {
            return (width, height);
        }

        Placement fitted = Placement.Fit(pictureWidth, pictureHeight, room.w, room.h);
        return (fitted.Width, fitted.Height);
    }

    private static int Enlargement() =>
        Math.Max(1, (int)Math.Round(SDL_GetDisplayContentScale(SDL_GetPrimaryDisplay())));

    // SDL reports the sizes that we asked for too, some time later.
    private WindowInput.Resized? NoteSize((int Width, int Height) size)
    {
        int asked = askedSizes.IndexOf(size);
        askedSizes.RemoveRange(0, asked < 0 ? askedSizes.Count : asked + 1);
        if (asked >= 0)
        {
            return null;
        }

        float density = SDL_GetWindowPixelDensity(handle);
        float scale = density / Math.Max(1, MathF.Floor(density * Enlargement()));
        (int width, int height) = (Math.Max(1, (int)(size.Width * scale)), Math.Max(1, (int)(size.Height * scale)));
        dragged.Add((width, height), Environment.TickCount64);
        return new WindowInput.Resized(width, height);
    }

    private (int X, int Y) ToPicture(float x, float y)
    {
        float density = SDL_GetWindowPixelDensity(handle);
        return placement.ToPicture(x * density, y * density);
    }
}

using System.Drawing;
using GlRepl.Images;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>The window: the picture, with any popups over it and a panel beside it. For the main thread only.</summary>
internal sealed unsafe class SdlWindow : IDisposable
{
    private readonly SDL_Window* handle;
    private readonly DraggedSizes dragged = new();
    private readonly List<(int Width, int Height)> askedSizes = [];
    private (int Width, int Height) pictureSize;
    private int pictureScale = 1;
    private (int Width, int Height) panelSize;
    private bool isFullScreen;
    private string? paintFailure;
    private Placement placement = new(0, 0, 1, 1, 1), panelPlacement;

    private SdlWindow(SDL_Window* handle, (int, int) pictureSize)
    {
        this.handle = handle;
        this.pictureSize = pictureSize;
        Mouse = new SdlMouse(handle);
    }

    public SdlMouse Mouse { get; }

    private float Density => SDL_GetWindowPixelDensity(handle);

    /// <summary>The display's pixels for each of a picture that just fills the window, and of the panel.</summary>
    private int Fineness => Math.Max(1, (int)(Density * Enlargement()));

    /// <summary>It is hidden at first.</summary>
    /// <param name="obstacle">Why there is none.</param>
    public static SdlWindow? Create(string title, int pictureWidth, int pictureHeight, out string? obstacle)
    {
        (int width, int height) = WindowSize(pictureWidth, pictureHeight, default);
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

    public static (int Width, int Height)? DesktopSize()
    {
        SDL_Rect bounds;
        return SDL_GetDisplayBounds(SDL_GetPrimaryDisplay(), &bounds)
            ? (bounds.w / Enlargement(), bounds.h / Enlargement())
            : null;
    }

    public void SetTitle(string title) =>
        SDL_SetWindowTitle(handle, (paintFailure ?? Mouse.Advice) is { } remark ? $"{title} - {remark}" : title);

    /// <param name="panel">As <see cref="PaintPanel"/> made it.</param>
    public void Paint(Picture picture, Picture? panel, IReadOnlyList<Popup> popups)
    {
        FitTo(picture, panel is null ? default : (panel.Width / panel.Scale, panel.Height / panel.Scale));
        SDL_Surface* target = SDL_GetWindowSurface(handle);
        paintFailure = target is null ? DrawingFailure() : null;
        if (target is null)
        {
            return;
        }

        int room = Math.Max(1, target->w - (panel?.Width ?? 0));
        placement = Placement.Fit(picture.Width, picture.Height, room, target->h);
        placement = placement with { Scale = placement.Scale * picture.Scale };
        panelPlacement = new Placement(room, 0, panel?.Width ?? 0, panel?.Height ?? 0, panel?.Scale ?? 1);
        var surface = new SdlSurface(target);
        surface.Clear();
        surface.Draw(picture, placement);
        if (panel is not null)
        {
            surface.Draw(panel, panelPlacement);
        }

        foreach (Popup popup in popups)
        {
            Paint(surface, popup);
        }

        SDL_UpdateWindowSurface(handle);
    }

    /// <summary>Gives the window the size of the picture and panel that it painted last.</summary>
    public void Fit()
    {
        if (!isFullScreen)
        {
            (int width, int height) =
                WindowSize(pictureSize.Width * pictureScale, pictureSize.Height * pictureScale, panelSize);
            askedSizes.Add((width, height));
            SDL_SetWindowSize(handle, width, height);
        }
    }

    public Picture PaintPanel(ISidePanel panel) => Painted(panel.Arrange(), Fineness, panel.Paint);

    public WindowInput? Translate(in SDL_Event e) => e.Type == SDL_EventType.SDL_EVENT_WINDOW_RESIZED
        ? NoteSize((e.window.data1, e.window.data2))
        : SdlInput.Translate(e, placement, Density);

    /// <summary>A mouse event with the panel's positions; null if it is another, or there is no panel.</summary>
    public WindowInput.Mouse? TranslateForPanel(in SDL_Event e) =>
        panelSize == default ? null : SdlInput.Translate(e, panelPlacement, Density) as WindowInput.Mouse;

    public void Apply(WindowWishes wishes)
    {
        Mouse.Apply(wishes);
        SDL_SetWindowResizable(handle, wishes.IsResizable);
        if (wishes.IsFullScreen == isFullScreen)
        {
            return;
        }

        isFullScreen = wishes.IsFullScreen;
        SDL_SetWindowFullscreen(handle, isFullScreen);
        if (!isFullScreen)
        {
            // The size that the desktop gives back is not the user's choice, and must not overrule the program's.
            SDL_SyncWindow(handle);
            SDL_FlushEvent((uint)SDL_EventType.SDL_EVENT_WINDOW_RESIZED);
        }
    }

    /// <returns>Whether it was done.</returns>
    public bool Warp(int x, int y)
    {
        Placement pixel = placement.Part(x, y, 1, 1);
        return Mouse.Warp(pixel.X / Density, pixel.Y / Density);
    }

    public void Do(WindowRequest request) => _ = request switch
    {
        WindowRequest.MoveTo(var x, var y) => SDL_SetWindowPosition(handle, x, y),
        WindowRequest.Hide => SDL_HideWindow(handle),
        WindowRequest.Iconify => SDL_MinimizeWindow(handle),
        WindowRequest.Raise => SDL_RaiseWindow(handle),
        _ => Show(),
    };

    public void Dispose() => SDL_DestroyWindow(handle);

    // SDL draws on Wayland only through a graphics driver.
    private static string DrawingFailure() => SdlVideo.Failure(SDL_GetCurrentVideoDriver() == "wayland"
        ? "on Wayland it needs XWayland or an OpenGL driver such as Mesa"
        : "it cannot be drawn in");

    private static Picture Painted(Size size, int scale, Action<Picture> paint)
    {
        size *= scale;
        var picture = new Picture(size.Width, size.Height, new byte[size.Width * size.Height * 4]) { Scale = scale };
        paint(picture);
        return picture;
    }

    // On a dense display whose sizes are given in pixels, the window is a whole factor larger; a huge picture is
    // shrunk.
    private static (int Width, int Height) WindowSize(
        int pictureWidth, int pictureHeight, (int Width, int Height) panel)
    {
        int factor = Enlargement();
        (int width, int height) = (pictureWidth * factor, pictureHeight * factor);
        panel = (panel.Width * factor, panel.Height * factor);
        SDL_Rect room;
        if (SDL_GetDisplayUsableBounds(SDL_GetPrimaryDisplay(), &room)
            && (width + panel.Width > room.w || height > room.h))
        {
            Placement fitted = Placement.Fit(pictureWidth, pictureHeight, Math.Max(1, room.w - panel.Width), room.h);
            (width, height) = (fitted.Width, fitted.Height);
        }

        return (width + panel.Width, Math.Max(height, panel.Height));
    }

    private static int Enlargement() =>
        Math.Max(1, (int)Math.Round(SDL_GetDisplayContentScale(SDL_GetPrimaryDisplay())));

    private void Paint(SdlSurface surface, Popup popup)
    {
        Rectangle area = popup.Area;
        Picture painted = Painted(area.Size, (int)Math.Ceiling(placement.Scale), popup.Paint);
        surface.Draw(painted, placement.Part(area.X, area.Y, area.Width, area.Height));
    }

    private SDLBool Show()
    {
        if (SDL_GetWindowFlags(handle).HasFlag(SDL_WindowFlags.SDL_WINDOW_MINIMIZED))
        {
            SDL_RestoreWindow(handle);
        }

        // Window managers give the keyboard to any new window that will take it.
        SDL_SetWindowFocusable(handle, false);
        SDL_ShowWindow(handle);
        return SDL_SetWindowFocusable(handle, true);
    }

    private void FitTo(Picture picture, (int Width, int Height) panel)
    {
        (int Width, int Height) size = (picture.Width / picture.Scale, picture.Height / picture.Scale);
        bool needsRoom = panel.Width != panelSize.Width || panel.Height > Math.Max(panelSize.Height, size.Height);
        bool isNew = size != pictureSize && !dragged.Explains(size, Environment.TickCount64);
        bool hasOtherScale = picture.Scale != pictureScale;
        (pictureSize, pictureScale, panelSize) = (size, picture.Scale, panel);
        if (needsRoom || isNew || hasOtherScale)
        {
            Fit();
        }
    }

    // SDL reports the sizes that we asked for too, some time later.
    private WindowInput.Resized? NoteSize((int Width, int Height) size)
    {
        int asked = askedSizes.IndexOf(size);
        askedSizes.RemoveRange(0, asked < 0 ? askedSizes.Count : asked + 1);
        if (asked >= 0)
        {
            return null;
        }

        (float scale, int most) = (Density / Fineness, GlContext.MaxSize / pictureScale);
        int width = Math.Clamp(((int)(size.Width * scale) - panelSize.Width) / pictureScale, 1, most);
        int height = Math.Clamp((int)(size.Height * scale) / pictureScale, 1, most);
        dragged.Add((width, height), Environment.TickCount64);
        return new WindowInput.Resized(width, height);
    }
}

using GlRepl.Images;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>The window's pixels while it is being painted.</summary>
internal readonly unsafe ref struct SdlSurface(SDL_Surface* target)
{
    private const byte Grey = 48;

    public void Clear() => SDL_FillSurfaceRect(target, null, SDL_MapSurfaceRGB(target, Grey, Grey, Grey));

    public void Draw(Picture picture, Placement area)
    {
        var to = new SDL_Rect { x = area.X, y = area.Y, w = area.Width, h = area.Height };
        fixed (byte* pixels = picture.Rgba)
        {
            // The bytes R, G, B and one to ignore: a window has no use for alpha.
            SDL_Surface* source = SDL_CreateSurfaceFrom(
                picture.Width, picture.Height, SDL_PixelFormat.SDL_PIXELFORMAT_XBGR8888,
                (nint)pixels, picture.Width * 4);
            bool shrinks = area.Width < picture.Width || area.Height < picture.Height;
            SDL_BlitSurfaceScaled(source, null, target, &to,
                shrinks ? SDL_ScaleMode.SDL_SCALEMODE_LINEAR : SDL_ScaleMode.SDL_SCALEMODE_NEAREST);
            SDL_DestroySurface(source);
        }
    }
}

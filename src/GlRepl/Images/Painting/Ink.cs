using System.Numerics;

namespace GlRepl.Images.Painting;

/// <summary>A colour to paint with, as 0xRRGGBB, and how much of what lies beneath it hides.</summary>
internal readonly record struct Ink(int Rgb, float Opacity = 1)
{
    public Vector3 Channels => new(Rgb >> 16 & 0xFF, Rgb >> 8 & 0xFF, Rgb & 0xFF);

    /// <summary>How bright it looks, from 0 to 1.</summary>
    public float Brightness => Vector3.Dot(Channels, new Vector3(0.299f, 0.587f, 0.114f)) / 255;

    public static implicit operator Ink(int rgb) => new(rgb);

    public Ink Faded(float share) => this with { Opacity = Opacity * share };
}

namespace GlRepl.OpenGL.Core;

/// <summary>
/// A letter's bitmap for a window that has several pixels for each of the program's. Its staircases become slopes,
/// while square corners, the ends of strokes and chequered patterns stay as they are.
/// </summary>
internal readonly struct EnlargedBitmap(ClientImage image, int scale)
{
    /// <summary>A bitmap with a longer side is taken for a picture, whose pixels are meant to be square.</summary>
    public const int MaxSide = 48;

    // A slope runs this far at most along a straight edge, so that a stem stays upright where a curve leaves it.
    private const float LongestSlope = 1.5f;

    /// <summary>All bits of a word are set where the enlarged bitmap is.</summary>
    public void ReadRow(int row, Span<uint> words)
    {
        for (int column = 0; column < words.Length; column++)
        {
            (int x, int y) = (column / scale, row / scale);
            (float across, float up) = ((column % scale + 0.5f) / scale, (row % scale + 0.5f) / scale);
            words[column] = Covers(x, y, across, up) ? uint.MaxValue : 0;
        }
    }

    private bool Covers(int x, int y, float across, float up)
    {
        // The corner that takes this point over to the other side may be that of a neighbour in its row or column.
        bool isSet = IsSet(x, y);
        foreach ((int dx, int dy) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
        {
            (float fromX, float fromY) = (dx > 0 ? 1 - across : across, dy > 0 ? 1 - up : up);
            if (IsCutOff(x, y, dx, dy, fromX, fromY)
                || (IsSet(x + dx, y) == isSet && IsCutOff(x + dx, y, dx, dy, fromX + 1, fromY))
                || (IsSet(x, y + dy) == isSet && IsCutOff(x, y + dy, dx, dy, fromX, fromY + 1)))
            {
                return !isSet;
            }
        }
        return isSet;
    }

    /// <summary>Whether a slope cuts off a point that lies so far from one corner of a pixel.</summary>
    private bool IsCutOff(int x, int y, int dx, int dy, float fromX, float fromY)
    {
        bool isSet = IsSet(x, y);
        if (IsSet(x + dx, y) == isSet || IsSet(x, y + dy) == isSet || (isSet && IsSet(x + dx, y + dy)))
        {
            return false;
        }
        (float width, bool stepsInRow) = Edge(x, y, (-dx, 0), (0, dy));
        (float height, bool stepsInColumn) = Edge(x, y, (0, -dy), (dx, 0));

        // A point on the slope is set, whichever side it came from.
        float share = fromX / width + fromY / height;
        return (stepsInRow || stepsInColumn) && (isSet ? share < 0.999f : share < 1.001f);
    }

    /// <summary>Follows one of the two edges that meet at a corner, with the outside to one side.</summary>
    /// <returns>How far a slope may run along it, and whether it is one step of a staircase.</returns>
    private (float Reach, bool IsStep) Edge(int x, int y, (int X, int Y) along, (int X, int Y) side)
    {
        bool isSet = IsSet(x, y);
        int length = 0;
        for (; length < MaxSide && IsSet(x, y) == isSet && IsSet(x + side.X, y + side.Y) != isSet; length++)
        {
            (x, y) = (x + along.X, y + along.Y);
        }
        bool turnsOut = IsSet(x + side.X, y + side.Y) == isSet && (isSet || !IsSet(x, y));
        return (Math.Min(length / 2f, turnsOut ? LongestSlope : 0.5f), length == 1 && turnsOut);
    }

    private bool IsSet(int x, int y) =>
        (uint)x < image.Width && (uint)y < image.Height && image.ReadBit(image.Row(y), x) != 0;
}

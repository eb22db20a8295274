using System.Drawing;
using GlRepl.Images;
using GlRepl.Images.Painting;
using GlRepl.Windowing;

namespace GlRepl.Controls;

/// <summary>The controls in columns beside the picture, with a button that resets them all.</summary>
internal sealed class ControlPanel(ControlSet controls) : ISidePanel
{
    private const int Padding = 14, LeastWidth = 190, MostWidth = 300, ColumnHeight = 560;
    private const string ResetLabel = "Reset";
    private static readonly Size ResetSize = new(64, 24);

    private ControlRow[] rows = [];
    private Rectangle reset;
    private ControlRow? held;
    private float wheelTurned;

    public IReadOnlyList<ControlRow> Rows => rows;

    public Size Arrange()
    {
        Control[] shown = [.. controls.All.Where(control => control.IsShown)];
        int width = Math.Clamp(shown.Select(ControlRow.WidthOf).DefaultIfEmpty().Max(), LeastWidth, MostWidth);
        var corner = new Point(Padding, Padding - 4);
        int bottom = 0;
        rows = Array.ConvertAll(shown, control =>
            new ControlRow(control, Place(new Size(width, ControlRow.HeightOf(control)))));
        corner.Y += 4;
        reset = Place(ResetSize);
        return new Size(corner.X + width + Padding, bottom + Padding);

        Rectangle Place(Size size)
        {
            corner = corner.Y + size.Height > ColumnHeight ? new(corner.X + width + 2 * Padding, Padding - 4) : corner;
            var area = new Rectangle(corner, size);
            (corner.Y, bottom) = (area.Bottom, Math.Max(bottom, area.Bottom));
            return area;
        }
    }

    public void Paint(Picture target)
    {
        var painter = new Painter(target);
        painter.Box(new RectangleF(0, 0, painter.Width, painter.Height), Palette.Ground);
        Array.ForEach(rows, row => row.Paint(painter));
        painter.Box(reset, Palette.Raised, 4);
        ControlRow.Center(
            painter, reset, ResetLabel, controls.All.Any(control => control.IsMoved) ? Palette.Text : Palette.Edge);
    }

    public void Receive(WindowInput.Mouse input)
    {
        switch (input)
        {
            case WindowInput.Button { Number: 1, IsDown: true } press when reset.Contains(press.X, press.Y):
                controls.Reset();
                break;
            case WindowInput.Button { Number: 1, IsDown: true } press when RowAt(press.X, press.Y) is { } row:
                held = row.Control is SliderControl ? row : null;
                controls.Move(row.Control, row.ValueAt(press.X));
                break;
            case WindowInput.Button { Number: 3, IsDown: true } press when RowAt(press.X, press.Y) is { } row:
                controls.Move(row.Control, double.NaN);
                break;
            case WindowInput.Button { Number: 1 }:
                held = null;
                break;
            case WindowInput.Move move when held is not null:
                controls.Move(held.Control, held.ValueAt(move.X));
                break;
            case WindowInput.Wheel wheel when RowAt(wheel.X, wheel.Y) is { } row:
                int notches = (int)MathF.Round(wheelTurned += wheel.Steps);
                wheelTurned -= notches;
                controls.Move(row.Control, row.Control.After(notches));
                break;
        }
    }

    // A knob at the end of its track reaches into the padding.
    private ControlRow? RowAt(int x, int y) =>
        Array.Find(rows, row => Rectangle.Inflate(row.Area, Padding, 0).Contains(x, y));
}

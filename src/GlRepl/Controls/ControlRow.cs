using System.Drawing;
using System.Numerics;
using GlRepl.Images.Painting;
using GlRepl.Windowing;

namespace GlRepl.Controls;

/// <summary>How one control looks in the panel, and what a click on it means.</summary>
internal sealed record ControlRow(Control Control, Rectangle Area)
{
    private const int TextTop = 4, FieldTop = 23, FieldHeight = 22, TrackTop = 30, KnobRadius = 7, ArrowRoom = 20;
    private const int ValueRoom = 64, BoxSide = 16, Gap = 8;

    private Vector2 TextCorner => new(Area.X, Area.Y + TextTop);

    private Ink ValueInk => Control.IsMoved ? Palette.Text : Palette.Faint;

    public static int HeightOf(Control control) => control switch
    {
        SliderControl => 42,
        ChoiceControl => 52,
        _ => 28,
    };

    public static int WidthOf(Control control) => (int)Math.Max(
        Painter.Measure(control.Name).X + ValueRoom,
        control is ChoiceControl choice ? choice.Labels.Max(label => Painter.Measure(label).X) + 2 * ArrowRoom : 0);

    public static void Center(Painter painter, RectangleF box, string text, Ink ink)
    {
        Vector2 spare = new Vector2(box.Width, box.Height) - Painter.Measure(text);
        painter.Within(box).Text(Vector2.Round(new Vector2(box.X, box.Y) + spare / 2), text, ink);
    }

    /// <summary>The value that a click, or a drag, at this distance from the panel's left edge gives.</summary>
    public double ValueAt(int x) => Control switch
    {
        SliderControl slider => slider.At((x - Along(0)) / (Along(1) - Along(0))),
        ChoiceControl => Control.After(x < Area.X + Area.Width / 3 ? -1 : 1),
        _ => 1 - Control.Value,
    };

    public void Paint(Painter painter)
    {
        switch (Control)
        {
            case SliderControl slider:
                Paint(painter, slider);
                break;
            case ChoiceControl choice:
                Paint(painter, choice);
                break;
            case ToggleControl toggle:
                Paint(painter, toggle);
                break;
        }
    }

    private float Along(float share) => Area.X + KnobRadius + share * (Area.Width - 2 * KnobRadius);

    private void PaintHeading(Painter painter, string remark)
    {
        float width = Painter.Measure(remark).X;
        Rectangle rest = Area with { Width = Area.Width - (int)width - Gap };
        painter.Within(rest).Text(TextCorner, Control.Name, Palette.Text);
        painter.Text(TextCorner with { X = Area.Right - width }, remark, ValueInk);
    }

    private void Paint(Painter painter, SliderControl slider)
    {
        PaintHeading(painter, slider.Text);
        Vector2 At(float share) => new(Along(share), Area.Y + TrackTop);
        (Vector2 knob, Vector2 start) = (At(slider.Share), At(slider.ShareOf(slider.Initial)));
        painter.Line(start - new Vector2(0, 5), start + new Vector2(0, 5), Palette.Edge, 1.5f);
        painter.Line(At(0), At(1), Palette.Edge, 4);
        painter.Line(At(slider.ShareOf(0)), knob, Palette.Accent, 4);
        painter.Disc(knob, KnobRadius, Palette.Text);
    }

    private void Paint(Painter painter, ChoiceControl choice)
    {
        PaintHeading(painter, $"{choice.Value + 1} of {choice.Most + 1}");
        var field = new RectangleF(Area.X, Area.Y + FieldTop, Area.Width, FieldHeight);
        painter.Box(field, Palette.Raised, 4);
        Center(painter, RectangleF.Inflate(field, -ArrowRoom + 2, 0), choice.Text, Palette.Text);
        var middle = new Vector2(field.X + field.Width / 2, field.Y + field.Height / 2);
        var reach = new Vector2(field.Width / 2 - 6, 0);
        painter.Arrowhead(middle, middle - reach, Palette.Accent, 9);
        painter.Arrowhead(middle, middle + reach, Palette.Accent, 9);
    }

    private void Paint(Painter painter, ToggleControl toggle)
    {
        Vector2 corner = TextCorner;
        var box = new RectangleF(corner.X, corner.Y, BoxSide, BoxSide);
        painter.Box(box, toggle.IsOn ? Palette.Accent : Palette.Raised, 3);
        if (toggle.IsOn)
        {
            painter.Line(corner + new Vector2(4, 8.5f), corner + new Vector2(7, 11.5f), Palette.Text, 2);
            painter.Line(corner + new Vector2(7, 11.5f), corner + new Vector2(12, 5), Palette.Text, 2);
        }
        else
        {
            painter.Frame(box, Palette.Edge, 3);
        }

        painter.Within(Area).Text(corner + new Vector2(BoxSide + Gap, 0), toggle.Name, Palette.Text);
    }
}

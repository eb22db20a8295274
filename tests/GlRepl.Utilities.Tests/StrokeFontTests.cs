namespace GlRepl.Utilities.Tests;

/// <summary>The lines and widths are those of freeglut's fonts.</summary>
public sealed class StrokeFontTests
{
    [Theory, InlineData('m', 13), InlineData('_', 4)]
    public void The_widest_glyphs_of_the_mono_font_fill_their_cell(char letter, int lines)
    {
        // A line is a token, and two points.
        const int Record = 5, Side = 256, Margin = 50;
        using var gl = new GlContext(Side, Side);
        float[] buffer = new float[100 * Record];
        gl.FeedbackBuffer(buffer.Length, GL_2D, buffer);
        gl.RenderMode(GL_FEEDBACK);
        gl.Ortho(-Margin, Side - Margin, -Margin, Side - Margin, -1, 1);
        new Glut(gl).StrokeCharacter(GLUT_STROKE_MONO_ROMAN, letter);
        int count = gl.RenderMode(GL_RENDER);

        float[] across = [.. buffer[..count].Where((_, i) => i % Record is 1 or 3).Select(x => x - Margin)];
        Assert.Equal(lines * Record, count);
        Assert.Equal(0, across.Min(), tolerance: 0.01f);
        Assert.Equal(104.762f, across.Max(), tolerance: 0.01f);
    }
}

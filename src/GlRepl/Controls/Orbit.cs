using System.Numerics;

namespace GlRepl.Controls;

/// <summary>A script's own camera, which circles a point: three sliders that the mouse moves, with no panel.</summary>
internal sealed class Orbit(ControlSet controls)
{
    private const string Turn = "camera.turn", Tilt = "camera.tilt", Distance = "camera.distance";

    // Straight above, the y axis could not be up.
    private const double MostTilt = 89.9, MostZoom = 20;

    /// <summary>Where the eye is now, given where it starts.</summary>
    public Vector3 Eye(double distance, double turn, double tilt, Vector3 center)
    {
        if (!(distance > 0 && double.IsFinite(distance + turn + tilt)))
        {
            throw new ArgumentException("An orbit takes a distance above 0, and then degrees round and up, not "
                + $"{distance}, {turn} and {tilt}.");
        }

        turn = double.DegreesToRadians(Read(Turn, -180, 180, Math.IEEERemainder(turn, 360)));
        tilt = double.DegreesToRadians(Read(Tilt, -MostTilt, MostTilt, Math.Clamp(tilt, -MostTilt, MostTilt)));
        distance = Read(Distance, distance / MostZoom, distance * MostZoom, distance);
        (double level, double height) = (distance * Math.Cos(tilt), distance * Math.Sin(tilt));
        return center + new Vector3((float)(level * Math.Sin(turn)), (float)height, (float)(level * Math.Cos(turn)));
    }

    /// <summary>Adds degrees to the angles, and comes nearer by a factor.</summary>
    public void Move(float turn, float tilt, float zoom) => Change((name, value) => name switch
    {
        Turn => Math.IEEERemainder(value + turn, 360),
        Tilt => value + tilt,
        _ => value / zoom,
    });

    public void Reset() => Change((_, _) => double.NaN);

    private double Read(string name, double least, double most, double initial) =>
        controls.Slider(name, least, most, initial, isWhole: false, isShown: false);

    private void Change(Func<string, double, double> next)
    {
        foreach (Control control in controls.All.Where(control => control.Name is Turn or Tilt or Distance))
        {
            controls.Move(control, next(control.Name, control.Value));
        }
    }
}

namespace GlRepl.OpenGL.Debugging;

/// <summary>The scene and its view volume, seen from outside. Turning it replays nothing.</summary>
internal sealed class CameraView
{
    private readonly Shot shot;
    private readonly GlOverlays overlays;
    private readonly SceneModel model;
    private readonly Vector3[] volume, framed;
    private readonly Vector3 middle;
    private readonly Matrix4x4 toCamera;
    private readonly Vector3 eye;
    private readonly bool isCut, isAnyClipped;

    /// <param name="earlier">Its framing is kept while it serves, so that only what changes is seen to move.</param>
    public CameraView(GlState gl, CallJournal journal, GlOverlays overlays, CameraView? earlier = null)
    {
        this.overlays = overlays | GlOverlays.Lights;
        shot = Overlays.MainOf(SceneProbe.ShotsOf(journal, this.overlays, keepsShapes: true));
        model = new SceneModel(gl, shot);
        Vector3[] positions = [.. shot.Shapes.SelectMany(list => list).Select(vertex => vertex.Position)];
        toCamera = CameraIn(shot.Projection);
        Matrix4x4.Invert(toCamera, out Matrix4x4 fromCamera);
        (volume, isCut) = Corners(fromCamera * shot.Projection, Moved(positions, toCamera));
        (volume, eye) = (Moved(volume, fromCamera), fromCamera.Translation);
        isAnyClipped = positions.Select(position => Vector4.Transform(position, shot.Projection))
            .Any(clip => Vector4.GreaterThanAny(Vector4.Abs(clip), new Vector4(clip.W)));
        middle = (positions.Length > 0 ? positions : volume).Aggregate(Vector3.Zero, Vector3.Add)
            / Math.Max(1, positions.Length > 0 ? positions.Length : volume.Length);

        // A light that is far off would dwarf the scene.
        float reach = 2 * volume.Concat(positions).Select(point => (point - eye).Length()).DefaultIfEmpty().Max();
        IEnumerable<Vector3> lights = shot.Lights.Select(light => light.Position.AsVector3() / light.Position.W);
        framed = [eye, .. volume, .. positions, .. lights.Where(light => (light - eye).Length() < reach)];
        if (earlier?.toCamera == toCamera && Serves(earlier.framed, framed))
        {
            (framed, middle) = (earlier.framed, earlier.middle);
        }
    }

    /// <summary>The angles are in degrees: round the y axis, starting behind the eye, and upwards.</summary>
    /// <param name="zoom">At 1 everything is in view.</param>
    public Canvas From(float turn, float tilt, float zoom)
    {
        Matrix4x4 toClip = Framing(turn, tilt, zoom);
        Canvas canvas = model.Draw(toClip);
        List<GlMark> marks = [];
        var lens = new Lens(toClip, model.Viewport, model.Depths(), marks);
        (int volumeColor, int nearColor) = model.IsLight ? (0x55606E, 0x0E9AA7) : (0xFFE066, 0x45D4D4);
        var edge = new GlMark(GlMarkKind.Line, default, 1.3f) { Color = volumeColor };
        for (int i = 0; i < volume.Length / 2; i++)
        {
            int next = (i + 1) % 4;
            if (Shot.IsConverging(shot.Projection))
            {
                Line(eye, volume[i], edge with { Size = 0.8f, Opacity = 0.6f });
            }
            Line(volume[i], volume[4 + i], edge);
            Line(volume[4 + i], volume[4 + next], edge with { IsDashed = isCut });
            Line(volume[i], volume[next], edge with { Color = nearColor, Size = 1.6f });
        }
        if (lens.Place(new Vector4(eye, 1))?.AsVector2() is { } at)
        {
            lens.Add(new GlMark(GlMarkKind.Dot, at, 3));
            lens.Name(at, -Vector2.UnitY, "eye");
        }
        Overlays.Add(lens, shot, overlays);
        canvas.Marks = marks;
        (int, string)[] keys =
        [
            (nearColor, "near plane"), (volumeColor, isCut ? "view volume (part)" : "view volume"),
            (model.ClippedColor, "clipped"),
        ];
        return canvas.WithLegend("camera", isAnyClipped ? keys : keys[..^1]);

        void Line(Vector3 from, Vector3 to, GlMark manner) =>
            lens.Line(new Vector4(from, 1), new Vector4(to, 1), manner, showsHidden: true);
    }

    /// <summary>Whether a frame round some points, with its margin, holds others and is not far too large.</summary>
    private static bool Serves(Vector3[] old, Vector3[] points)
    {
        (Vector3 low, Vector3 high) = (points.Aggregate(Vector3.Min), points.Aggregate(Vector3.Max));
        (Vector3 oldLow, Vector3 oldHigh) = (old.Aggregate(Vector3.Min), old.Aggregate(Vector3.Max));
        Vector3 margin = (oldHigh - oldLow) / 10;
        return Vector3.GreaterThanOrEqualAll(low, oldLow - margin) && Vector3.LessThanOrEqualAll(high, oldHigh + margin)
            && (high - low).Length() > (oldHigh - oldLow).Length() / 3;
    }

    private static Vector3[] Moved(Vector3[] points, Matrix4x4 matrix) =>
        Array.ConvertAll(points, point => Vector3.Transform(point, matrix));

    /// <summary>The part of a perspective that places the camera, where both are in one matrix.</summary>
    private static Matrix4x4 CameraIn(Matrix4x4 projection)
    {
        Matrix4x4 rows = Matrix4x4.Transpose(projection);
        Matrix4x4.Invert(projection, out Matrix4x4 inverse);
        Matrix4x4 camera =
            Matrix4x4.CreateLookTo(inverse.Z.AsVector3() / inverse.M34, rows.W.AsVector3(), rows.Y.AsVector3());
        bool isPlain = projection is { M14: 0, M24: 0, M44: 0 };
        return !isPlain && float.IsFinite(camera.GetDeterminant() + camera.Translation.Length()) ? camera
            : Matrix4x4.Identity;
    }

    /// <summary>
    /// Those of the near plane, then those of the far one, which is drawn closer if it would dwarf the scene.
    /// </summary>
    private static (Vector3[] Corners, bool IsCut) Corners(Matrix4x4 projection, Vector3[] positions)
    {
        if (!Matrix4x4.Invert(projection, out Matrix4x4 inverse))
        {
            return ([], false);
        }
        Vector2[] square = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];
        Vector3[] near = [.. square.Select(corner => Back(corner, -1))],
            middle = [.. square.Select(corner => Back(corner, 0))],
            far = [.. square.Select(corner => Back(corner, 1))];
        float reach = Math.Max(1.15f * positions.Select(position => position.Length()).DefaultIfEmpty(0).Max(),
            4 * near[0].Length());
        bool isCut = projection.M34 != 0 && !(Math.Abs(far[0].Z) < 1.5f * reach);
        Vector3[] corners = [.. near, .. isCut ? near.Zip(middle, (from, to) =>
            from + (to - from) * (reach - Math.Abs(from.Z)) / Math.Abs(to.Z - from.Z)) : far];
        return (Array.TrueForAll(corners, corner => float.IsFinite(corner.LengthSquared())) ? corners : [], isCut);

        Vector3 Back(Vector2 corner, float z) => Vector4.Transform(new Vector4(corner, z, 1), inverse) is var eye
            ? eye.AsVector3() / eye.W : default;
    }

    /// <summary>A parallel projection with everything in view above the legend. It zooms in on the scene.</summary>
    private Matrix4x4 Framing(float turn, float tilt, float zoom)
    {
        Matrix4x4 view = toCamera
            * Matrix4x4.CreateRotationY(float.DegreesToRadians(-turn))
            * Matrix4x4.CreateRotationX(float.DegreesToRadians(tilt));
        (Vector3 low, Vector3 high) = (new(float.MaxValue), new(float.MinValue));
        foreach (Vector3 point in framed)
        {
            Vector3 viewed = Vector3.Transform(point, view);
            (low, high) = (Vector3.Min(low, viewed), Vector3.Max(high, viewed));
        }
        Vector3 half = Vector3.Max((high - low) / 2, new Vector3(1e-6f)), center = (low + high) / 2;
        center = Vector3.Lerp(Vector3.Transform(middle, view) with { Z = center.Z }, center, Math.Min(1, 1 / zoom));
        float aspect = model.Viewport.Scale.X / model.Viewport.Scale.Y;
        float scale = 0.82f * zoom / Math.Max(half.X / aspect, half.Y);
        return view * Matrix4x4.CreateTranslation(-center)
            * Matrix4x4.CreateScale(scale / aspect, scale, -0.5f / half.Length())
            * Matrix4x4.CreateTranslation(0, 0.05f, 0);
    }
}

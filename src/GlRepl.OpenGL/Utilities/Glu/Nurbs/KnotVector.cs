namespace GlRepl.OpenGL.Utilities;

/// <summary>One parameter of a B-spline: its knots and its order.</summary>
internal sealed class KnotVector(double[] knots, int order)
{
    /// <summary>A curve is a surface with this for v.</summary>
    public static KnotVector Constant { get; } = new([0, 1], 1);

    public int Order => order;

    public int PointCount => knots.Length - order;

    public double Start => knots[order - 1];

    public double End => knots[PointCount];

    /// <summary>Where one polynomial ends and the next starts, from Start to End.</summary>
    public IEnumerable<double> Breaks => knots[(order - 1)..(PointCount + 1)].Distinct();

    /// <param name="name">What a message calls them.</param>
    public static KnotVector Read(GlPointer data, int count, int order, string name)
    {
        if (order is < 1 or > Limits.EvalOrder)
        {
            throw GluError.Value(GLU_NURBS_ERROR1,
                $"needs an order from 1 to {Limits.EvalOrder}, not {order}. The order is the degree plus 1.");
        }
        if (count < 2 * order)
        {
            throw GluError.Value(GLU_NURBS_ERROR2, $"needs at least {2 * order} {name} for order {order}, not {count}. "
                + $"There are as many as the control points plus the order.");
        }
        Spline.RequireModest(count - order);
        double[] knots = Utility.Read(data, NumberType.Float, count);
        if (!Array.TrueForAll(knots, knot => float.IsFinite((float)knot)))
        {
            throw GluError.Value(GLU_NURBS_ERROR32, $"needs {name} that are finite numbers.");
        }

        // GL's maps take their intervals as floats.
        var vector = new KnotVector(Array.ConvertAll(knots, knot => (double)(float)knot), order);
        vector.Validate(name);
        return vector;
    }

    /// <summary>Which of the intervals between some rising values holds a value. It is not an empty one.</summary>
    public static int SpanOf(ReadOnlySpan<double> rising, double value)
    {
        int low = 0;
        for (int high = rising.Length - 1; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = rising[middle] <= value && rising[middle] < rising[^1] ? (middle, high) : (low, middle);
        }
        return low;
    }

    /// <summary>
    /// The Bezier form of an interval that has no break inside it. Each of its points is a row of weights on the
    /// control points from First on: the blossom, with some arguments at each end of the interval.
    /// </summary>
    public (int First, float[,] Weights) Bezier(double from, double to)
    {
        int first = SpanOf(knots.AsSpan((order - 1)..(PointCount + 1)), from), next = first + order;
        float[,] weights = new float[order, order];
        Span<double> basis = stackalloc double[order];
        for (int point = 0; point < order; point++)
        {
            basis[0] = 1;
            for (int degree = 1; degree < order; degree++)
            {
                double at = degree <= point ? to : from, carried = 0;
                for (int i = 0; i < degree; i++)
                {
                    double low = knots[next - degree + i], high = knots[next + i], share = basis[i] / (high - low);
                    (basis[i], carried) = (carried + (high - at) * share, (at - low) * share);
                }
                basis[degree] = carried;
            }
            for (int i = 0; i < order; i++)
            {
                weights[point, i] = (float)basis[i];
            }
        }
        return (first, weights);
    }

    private void Validate(string name)
    {
        for (int i = 1; i < knots.Length; i++)
        {
            if (knots[i] < knots[i - 1])
            {
                throw GluError.Value(GLU_NURBS_ERROR4,
                    $"needs {name} that never decrease, but {(float)knots[i]} follows {(float)knots[i - 1]}.");
            }
        }
        if (Start == End)
        {
            throw GluError.Value(GLU_NURBS_ERROR3, $"has nothing to draw: the shape runs from index {order - 1} to "
                + $"index {PointCount} of its {name}, and both are {(float)Start}.");
        }
        for (int i = order; i < knots.Length; i++)
        {
            if (knots[i] == knots[i - order])
            {
                throw GluError.Value(GLU_NURBS_ERROR5,
                    $"has {(float)knots[i]} among its {name} more often than the order, {order}, allows.");
            }
        }
    }
}

using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>Interpolates the values of a primitive's vertices over its queued fragments.</summary>
internal static unsafe class Varyings
{
    [MethodImpl(Jit.Kernel)]
    public static void Colors(FragmentQueue queue, RenderState state, int offset, Wide4* results)
    {
        Fragments* block = queue.Blocks;
        bool isFlat = state.Raster.FlatShading;
        int backShift = state.Layout.BackShift;
        for (FragmentRun* run = queue.Runs, lastRun = run + queue.RunCount; run < lastRun; run++)
        {
            var ramp = new ColorRamp(run->Primitive, offset, backShift, isFlat);
            Fragments* end = queue.Blocks + run->End;
            do
            {
                *results++ = ramp.At(block);
            }
            while (++block < end);
        }
    }

    /// <summary>Replaces the vertex's colour with that of the image's pixels, where it has colours.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void ImageColors(FragmentQueue queue, Wide4* colors)
    {
        for (int run = 0, i = 0; run < queue.RunCount; i = queue.Runs[run++].End)
        {
            ImageRect* image = queue.Runs[run].Primitive->Image;
            for (; image->Content is ImageContent.Color or ImageContent.WideColor && i < queue.Runs[run].End; i++)
            {
                Ints at = image->IndexAt(queue.WindowX(i), queue.WindowY(i));
                if (image->Content == ImageContent.Color)
                {
                    colors[i] = Wide4.FromRgba8(Lanes.Gather(image->Pixels, at));
                    continue;
                }
                for (int channel = 0; channel < 4; channel++)
                {
                    ((Ints*)(colors + i))[channel] = Lanes.Gather(image->Pixels + channel, at << 2);
                }
            }
        }
    }

    /// <summary>One value, into X.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Scalars(FragmentQueue queue, int offset, Wide4* results)
    {
        Fragments* block = queue.Blocks;
        for (FragmentRun* run = queue.Runs, lastRun = run + queue.RunCount; run < lastRun; run++)
        {
            Primitive* primitive = run->Primitive;
            Gradient value = new((float*)primitive->V0, (float*)primitive->V1, (float*)primitive->V2, offset);
            for (Fragments* end = queue.Blocks + run->End; block < end; block++, results++)
            {
                results->X = value.At(block->Weight1, block->Weight2);
            }
        }
    }

    /// <summary>s, t and r, divided by q unless they are a direction.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void TexCoords(FragmentQueue queue, int offset, bool isDirection, Wide4* results)
    {
        Fragments* block = queue.Blocks;
        for (FragmentRun* run = queue.Runs, lastRun = run + queue.RunCount; run < lastRun; run++)
        {
            Primitive* primitive = run->Primitive;
            float* v0 = (float*)primitive->V0 + offset, v1 = (float*)primitive->V1 + offset;
            float* v2 = (float*)primitive->V2 + offset;
            Gradient s = new(v0, v1, v2, 0), t = new(v0, v1, v2, 1), r = new(v0, v1, v2, 2);
            bool divides = !isDirection && (v0[3] != 1 || v1[3] != 1 || v2[3] != 1);
            for (Fragments* end = queue.Blocks + run->End; block < end; block++, results++)
            {
                Floats weight1 = block->Weight1, weight2 = block->Weight2;
                Wide3 coords = new(s.At(weight1, weight2), t.At(weight1, weight2), r.At(weight1, weight2));
                if (divides)
                {
                    coords *= Floats.One / new Gradient(v0, v1, v2, 3).At(weight1, weight2);
                }
                *(Wide3*)results = coords;
            }
        }
    }

    /// <summary>
    /// A colour: from the provoking vertex alone under flat shading, and the back one for a back face.
    /// </summary>
    public readonly struct ColorRamp
    {
        private readonly Gradient red, green, blue, alpha;

        public readonly bool IsLevel;

        [MethodImpl(Jit.Inline)]
        public ColorRamp(Primitive* primitive, int offset, int backShift, bool isFlat)
        {
            int start = offset + (int)(primitive->Flags & PrimitiveFlags.BackFacing) * backShift;
            float* v0 = (float*)primitive->V0 + start;
            float* v1 = isFlat ? v0 : (float*)primitive->V1 + start, v2 = isFlat ? v0 : (float*)primitive->V2 + start;
            red = new(v0, v1, v2, 0);
            green = new(v0, v1, v2, 1);
            blue = new(v0, v1, v2, 2);
            alpha = new(v0, v1, v2, 3);
            Vector128<int> first = Vector128.Load((int*)v0);
            IsLevel = ((first ^ Vector128.Load((int*)v1)) | (first ^ Vector128.Load((int*)v2))) == Vector128<int>.Zero;
        }

        [MethodImpl(Jit.Inline)]
        public Wide4 At(Fragments* block)
        {
            Floats weight1 = block->Weight1, weight2 = block->Weight2;
            return new Wide4(red.At(weight1, weight2), green.At(weight1, weight2), blue.At(weight1, weight2),
                alpha.At(weight1, weight2));
        }

        /// <summary>The colour everywhere, if it <see cref="IsLevel"/>.</summary>
        public Wide4 Level
        {
            [MethodImpl(Jit.Inline)]
            get => new(red.Origin, green.Origin, blue.Origin, alpha.Origin);
        }
    }

    /// <summary>Built from differences, so that a value that all vertices share comes out exactly.</summary>
    private readonly struct Gradient
    {
        public readonly Floats Origin;
        private readonly Floats towards1, towards2;

        [MethodImpl(Jit.Inline)]
        public Gradient(float* v0, float* v1, float* v2, int index)
        {
            Origin = Splat(v0[index]);
            towards1 = Splat(v1[index]) - Origin;
            towards2 = Splat(v2[index]) - Origin;
        }

        [MethodImpl(Jit.Inline)]
        public Floats At(Floats weight1, Floats weight2) => Fma(weight1, towards1, Fma(weight2, towards2, Origin));
    }
}

using System.Runtime.InteropServices;

namespace GlRepl.Native.Running;

// These repeat runtime.c and base.h, which write the fields.
#pragma warning disable CS0649

internal enum ProgramEnding
{
    Runs,
    Returned,
    Exited,
    Stopped,
    Crashed,
    Overflowed,
    Asserted,
    Threw,
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct RuntimeState
{
    public delegate* unmanaged<nint, nint> Find;
    public delegate* unmanaged<nint, nint, void> Route;
    public delegate* unmanaged<nint, void> Opens;
    public nint LastName;

    /// <summary>The memory that a crash was about.</summary>
    public nuint Address;

    /// <summary>How far into the library it was; 0 if elsewhere.</summary>
    public nuint Place;

    /// <summary>While it is set, the program goes no further than its next GL call.</summary>
    public int Stops;
    public ProgramEnding Ending;

    /// <summary>The exit status, or the signal.</summary>
    public int Code;

    /// <summary>The start of a condition that was asserted, or of what an exception says.</summary>
    public byte Text;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct RuntimeCall
{
    public nint File;
    public int Line, BoundCount;

    /// <summary>Each is an address, and the bytes from there to its array's end or else -1.</summary>
    public fixed long Bounds[8];
}

namespace GlRepl.OpenGL.Core;

/// <summary>
/// How a command differs from the usual one, which lists record, Begin/End forbids, and the pipeline must notice.
/// The generator compiles this file too.
/// </summary>
[Flags]
internal enum Rule
{
    None = 0,

    /// <summary>Allowed between Begin and End.</summary>
    InBegin = 1,

    /// <summary>Runs at once even while a list is being compiled (section 5.4).</summary>
    NotRecorded = 2,

    /// <summary>Reads client arrays when called; an open list gets the commands that it then issues.</summary>
    Expanded = 4,

    /// <summary>Changes nothing that <c>PipelineState</c> derives.</summary>
    KeepsPipeline = 8,

    ChangesOnlyMatrices = 16,

    /// <summary>Touches only managed state that no other thread reads, so it can skip the context's lock.</summary>
    Unlocked = 32,

    /// <summary>Not a GL command, but something that only a list holds.</summary>
    Hidden = 64,

    NativeOnly = 128,

    /// <summary>Integer components stand for values from -1 or 0 to 1 (table 2.9).</summary>
    Normalized = 256,

    /// <summary>Recorded, unless <c>Captures.RunsAtOnce</c> says otherwise of its first argument.</summary>
    SomeRunAtOnce = 512,

    /// <summary>Leaves the state as it was, so undo passes over it.</summary>
    ChangesNothing = 1024,

    /// <summary>Takes vertices from the enabled arrays, so the journal must show it what they then held.</summary>
    ReadsArrays = 2048,

    /// <summary>May change pixels.</summary>
    Draws = 4096,

    /// <summary>For a hidden command that the journal must have, although no user calls it.</summary>
    Journaled = 8192,

    /// <summary>What it does with Begin, vertices and their values depends on no other state: see MergedRun.</summary>
    Merged = 16384,

    ChangesOnlyLights = 32768,

    Vertex = InBegin | KeepsPipeline | Unlocked,

    /// <summary>Client state and object names.</summary>
    Immediate = NotRecorded | KeepsPipeline,

    Query = Immediate | ChangesNothing,
}

using GlRepl.Controls;

namespace GlRepl.Sessions;

internal sealed partial class Session
{
    /// <summary>Null until something has asked for <see cref="Controls"/>. Any thread may look.</summary>
    public ControlSet? KnownControls { get; private set; }

    public ControlSet Controls => KnownControls ??= new ControlSet(this);

    public Rerun Rerun => field ??= new Rerun(this);
}

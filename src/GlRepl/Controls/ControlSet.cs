using System.Collections.Concurrent;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Sessions;

namespace GlRepl.Controls;

/// <summary>A session's controls. Scripts make and read them on their thread, and any thread may move them.</summary>
internal sealed class ControlSet
{
    public const int MaxControls = 48;

    private readonly Session session;
    private readonly Dictionary<string, Control> named = [];
    private readonly Dictionary<string, string> presets = [];
    private readonly ConcurrentDictionary<Control, bool> moved = [];
    private readonly HashSet<(string Id, SourceLocation Place)> failures = [];
    private volatile Control[] all = [];
    private int version;

    public ControlSet(Session session)
    {
        this.session = session;
        foreach (string setting in session.Options.Settings)
        {
            Preset(setting);
        }
    }

    /// <summary>In the order in which they were first read.</summary>
    public IReadOnlyList<Control> All => all;

    /// <summary>Changes whenever the panel would look different.</summary>
    public int Version => version;

    /// <summary>Null while no control is shown.</summary>
    public ControlPanel? Panel { get; private set; }

    /// <summary>Null until a script has asked for one.</summary>
    public Orbit? Orbit { get; set; }

    public double Slider(string name, double least, double most, double initial, bool isWhole, bool isShown = true)
    {
        SliderControl? known = Find<SliderControl>(name);

        // A range may follow another control, and so leave the initial value behind.
        bool isInRange = known is not null || (initial >= least && initial <= most);
        if (!(least <= most && float.IsFinite((float)(most - least)) && double.IsFinite(initial) && isInRange))
        {
            throw new ArgumentException($"The slider {name} takes its least value, its greatest, and then one "
                + $"between them to start at, not {least}, {most} and {initial}.");
        }

        SliderControl slider = known ?? new SliderControl(name) { IsShown = isShown };
        slider.IsWhole = isWhole;
        return Read(slider, least, most, initial);
    }

    public bool Toggle(string name, bool initial) =>
        Read(Find<ToggleControl>(name) ?? new ToggleControl(name), 0, 1, initial ? 1 : 0) != 0;

    /// <param name="initial">An index.</param>
    public int Choice(string name, ReadOnlySpan<int> options, int initial)
    {
        ChoiceControl choice = ChoiceOf(name, options.Length, initial);
        if (!options.SequenceEqual(choice.Constants))
        {
            choice.Constants = [.. options];
            Relabel(choice, ConstantNames.Of(choice.Constants, session.Engine.Sources));
        }

        return options[(int)Read(choice, 0, options.Length - 1, initial)];
    }

    public string Choice(string name, ReadOnlySpan<string> options)
    {
        ChoiceControl choice = ChoiceOf(name, options.Length, 0);
        if (!options.SequenceEqual(choice.Labels))
        {
            choice.Constants = [];
            Relabel(choice, Array.ConvertAll(options.ToArray(), option => option ?? ""));
        }

        return options[(int)Read(choice, 0, options.Length - 1, 0)];
    }

    /// <param name="value">NaN for the initial one.</param>
    public void Move(Control control, double value)
    {
        if (control.Move(value))
        {
            moved[control] = true;
            Interlocked.Increment(ref version);
            session.Input.NoteControlMoved();
        }
    }

    public void Reset() => Array.ForEach(all, control => Move(control, double.NaN));

    /// <summary>What the moves since the last call ask for. Call it on the script thread.</summary>
    public Redo TakeMoves()
    {
        if (moved.IsEmpty)
        {
            return Redo.Nothing;
        }

        IEnumerable<Control> taken = moved.Keys.Where(control => moved.TryRemove(control, out _));
        return taken.Max(control => control.Readers.Needed(session.Callbacks));
    }

    /// <summary>A drag meets the same failure many times, and it is to be told once.</summary>
    public bool IsNewFailure(ScriptResult result) =>
        result.Outcome == Outcome.Interrupted || failures.Add((result.Problems[^1].Id, result.Problems[^1].Location));

    /// <summary>Has a control take a value when a script next reads it.</summary>
    /// <param name="setting">NAME=VALUE.</param>
    public void Preset(string setting)
    {
        string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
        presets[parts[0]] = parts.ElementAtOrDefault(1) ?? "";
    }

    /// <summary>Forgets the presets that no script has taken, and says so; null if there are none.</summary>
    public string? Unclaimed()
    {
        string? name = presets.Keys.FirstOrDefault();
        presets.Clear();
        return name is null ? null : Unknown(name);
    }

    /// <returns>Null if it has been moved; otherwise why not.</returns>
    public string? Set(string name, string text)
    {
        if (named.GetValueOrDefault(name) is not { } control)
        {
            return Unknown(name);
        }

        if (control.Parse(text) is not { } value)
        {
            return Refusal(control, text);
        }

        Move(control, value);
        return null;
    }

    private static string Refusal(Control control, string text) =>
        $"{control.Name} cannot be set to '{text}'. It takes {control.Rule}.";

    private string Unknown(string name) => $"there is no control '{name}' to set. " + (
        all.Length == 0 ? "Slider, Toggle and Choice make them, and none has been called."
        : GlCatalog.LookAlike(name, named.Keys) is { } meant ? $"Did you mean {meant}?"
        : $"The names are {string.Join(", ", all.Select(control => control.Name))}.");

    private T? Find<T>(string name)
        where T : Control => string.IsNullOrWhiteSpace(name) || name.AsSpan().ContainsAny("=\r\n")
        ? throw new ArgumentException($"A control needs a name of one line without '=', not \"{name}\".")
        : named.GetValueOrDefault(name) as T;

    private ChoiceControl ChoiceOf(string name, int count, int initial) => count > 0 && initial >= 0
        ? Find<ChoiceControl>(name) ?? new ChoiceControl(name)
        : throw new ArgumentException($"The choice {name} needs options, with the initial one among them.");

    private void Relabel(ChoiceControl choice, string[] labels)
    {
        choice.Labels = labels;
        Interlocked.Increment(ref version);
    }

    private double Read(Control control, double least, double most, double initial)
    {
        bool isDifferent = control.Define(least, most, initial);
        bool isNew = named.GetValueOrDefault(control.Name) != control;
        if (isNew)
        {
            Add(control);
        }

        if (presets.Remove(control.Name, out string? text))
        {
            isDifferent |= control.Move(control.Parse(text) ?? throw new ArgumentException(Refusal(control, text)));
        }

        if (isNew && session.Options is { Watch: true, ScriptPath: not null })
        {
            Inherit(control);
        }

        if (isDifferent)
        {
            Interlocked.Increment(ref version);
        }

        control.Readers.Note(ScriptRuntime.At, session.Callbacks);
        return control.Value;
    }

    private void Add(Control control)
    {
        Control[] others = Array.FindAll(all, other => other.Name != control.Name);
        if (others.Length == MaxControls)
        {
            throw new InvalidOperationException($"There can be {MaxControls} controls, and {control.Name} is one more. "
                + "Each new name makes a control, so a name must not change from call to call.");
        }

        (named[control.Name], all) = (control, [.. others, control]);
        Panel ??= control.IsShown ? new ControlPanel(this) : null;
    }

    // Whoever has edited the initial value wants to see it.
    private void Inherit(Control control)
    {
        Dictionary<string, Control> earlier = session.Input.WatchedControls;
        if (earlier.TryGetValue(control.Name, out Control? old) && old.Initial == control.Initial)
        {
            control.Move(old.IsMoved ? control.Parse(old.Text) ?? control.Value : double.NaN);
        }

        earlier[control.Name] = control;
    }
}

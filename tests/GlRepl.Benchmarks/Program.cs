using System.Text.Json;
using System.Text.RegularExpressions;
using GlRepl.Benchmarks;

// Run from the repository's root. An argument is a regular expression for the scenes, Scaling and Script.
// With --brief, only the scenes are run, and only beside llvmpipe.
if (args is ["--trial", string trial])
{
    Console.Write(JsonSerializer.Serialize(JsonSerializer.Deserialize<Trial>(trial).Run()));
    return;
}

bool isBrief = args.Contains("--brief");
string pattern = args.FirstOrDefault(argument => argument != "--brief", "");
string[] columns = ["GlRepl", "llvmpipe", "Speed-up", "First frame", "llvmpipe's", "Bytes a frame", "Pixels off"];
columns = isBrief ? columns : [.. columns, "1 thread", "Portable", "Warnings"];
foreach (string[] group in new[] { Scenes.Standard, Scenes.Others, ShaderScenes.All }.Where(all => all.Any(IsWanted)))
{
    Console.WriteLine($"| Scene | {string.Join(" | ", columns)} |\n|---|{string.Concat(columns.Select(_ => "--:|"))}");
    double mean = Math.Exp(group.Where(IsWanted).Select(Compare).Average(speedUp => Math.Log(speedUp)));
    Console.WriteLine($"\nGeometric mean of the speed-ups: {mean:F1}\n");
}

if (!isBrief && IsWanted("Scaling"))
{
    Console.WriteLine("| Scene | Size | Frame | Heap, MB |\n|---|---|--:|--:|");
    Trial mesh = new(nameof(Scenes.Interleaved)), floor = new(nameof(Scenes.Floor));
    foreach (Trial scaled in new[] { mesh, new(nameof(Scenes.TenTimesInterleaved)), In4K(mesh), floor, In4K(floor) })
    {
        Result ours = scaled.RunApart();
        Console.WriteLine(
            $"| {scaled.Scene} | {scaled.Width}x{scaled.Height} | {ours.Median:F2} | {ours.HeapMegabytes:F0} |");
    }
}

if (!isBrief && IsWanted("Script"))
{
    string launcher = Path.GetFullPath("scripts/glrepl");
    (double Scripted, double Compiled)[] rounds =
        [.. Enumerable.Range(0, 3).Select(_ => (ScriptedCalls.Scripted(launcher), ScriptedCalls.Compiled()))];
    (double scripted, double compiled) = (rounds.Min(round => round.Scripted), rounds.Min(round => round.Compiled));
    Console.WriteLine($"\n180,000 immediate-mode calls: {scripted:F2} ms from a script, {compiled:F2} ms compiled, "
        + $"{scripted / compiled:F2} times as long.");
}

bool IsWanted(string name) => Regex.IsMatch(name, pattern, RegexOptions.IgnoreCase);

static Trial In4K(Trial trial) => trial with { Width = 3840, Height = 2160 };

double Compare(string scene)
{
    var trial = new Trial(scene);
    Result ours = trial.RunApart(), theirs = (trial with { Driver = Driver.Mesa }).RunApart();
    Console.Write($"| {scene} | {ours.Median:F2} | {theirs.Median:F1} | {theirs.Median / ours.Median:F1} "
        + $"| {ours.First:F0} | {theirs.First:F0} "
        + $"| {ours.AllocatedPerFrame} | {ShareDifferent(ours.Picture, theirs.Picture):P1} |");
    if (!isBrief)
    {
        Result alone = trial.RunApart("GLREPL_THREADS=1"), portable = trial.RunApart("DOTNET_EnableAVX2=0");
        Result explaining = (trial with { Driver = Driver.GlReplExplaining }).RunApart();
        Console.Write($" {alone.Median:F2} | {portable.Median:F2} | {explaining.CostOfWarnings:F2} |");
    }
    Console.WriteLine();
    return theirs.Median / ours.Median;
}

// Pixels with a colour channel more than 12 of 255 away from llvmpipe's.
static double ShareDifferent(byte[] ours, byte[] theirs)
{
    bool Differs(int pixel) => Enumerable.Range(4 * pixel, 3).Any(i => Math.Abs(ours[i] - theirs[i]) > 12);
    return Enumerable.Range(0, ours.Length / 4).Count(Differs) * 4.0 / ours.Length;
}

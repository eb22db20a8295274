using System.Text.Json;
using System.Text.RegularExpressions;
using GlRepl.Benchmarks;

// Run from the repository's root. An argument is a regular expression for the scenes; without one, everything is measured.
if (args is ["--trial", string trial])
{
    Console.Write(JsonSerializer.Serialize(JsonSerializer.Deserialize<Trial>(trial).Run()));
    return;
}

foreach (string[] group in new[] { Scenes.Standard, Scenes.Others })
{
    Console.WriteLine(
        "| Scene | GlRepl | llvmpipe | Speed-up | First frame | llvmpipe's | 1 thread | Portable | Explaining | Bytes a frame | Pixels off |");
    Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    double[] speedUps = [.. group.Where(scene => Regex.IsMatch(scene, args.FirstOrDefault(""), RegexOptions.IgnoreCase))
        .Select(Compare)];
    Console.WriteLine(
        $"\nGeometric mean of the speed-ups: {Math.Exp(speedUps.Select(value => Math.Log(value)).DefaultIfEmpty().Average()):F1}\n");
}
if (args.Length > 0)
{
    return;
}

Console.WriteLine("| Scene | Size | GlRepl | llvmpipe | Heap, MB |\n|---|---|--:|--:|--:|");
foreach (Trial scaled in new Trial[]
{
    new(nameof(Scenes.Interleaved)), new(nameof(Scenes.TenTimesInterleaved)),
    new(nameof(Scenes.Interleaved), Width: 3840, Height: 2160),
    new(nameof(Scenes.Floor)), new(nameof(Scenes.Floor), Width: 3840, Height: 2160),
})
{
    Result ours = scaled.RunApart(), theirs = (scaled with { Driver = Driver.Mesa }).RunApart();
    Console.WriteLine(
        $"| {scaled.Scene} | {scaled.Width}x{scaled.Height} | {ours.Median:F2} | {theirs.Median:F1} | {ours.HeapMegabytes:F0} |");
}

(double scripted, double compiled) = (ScriptedCalls.Scripted(Path.GetFullPath("scripts/glrepl")), ScriptedCalls.Compiled());
Console.WriteLine(
    $"\n180,000 immediate-mode calls: {scripted:F2} ms from a script, {compiled:F2} ms compiled, {scripted / compiled:F2} times as long.");

static double Compare(string scene)
{
    var trial = new Trial(scene);
    Result ours = trial.RunApart(), explaining = (trial with { Driver = Driver.GlReplExplaining }).RunApart();
    Result alone = trial.RunApart("GLREPL_THREADS=1"), portable = trial.RunApart("DOTNET_EnableAVX2=0");
    Result theirs = (trial with { Driver = Driver.Mesa }).RunApart();
    Console.WriteLine(
        $"| {scene} | {ours.Median:F2} | {theirs.Median:F1} | {theirs.Median / ours.Median:F1} | {ours.First:F0} | {theirs.First:F0} | {alone.Median:F2} "
        + $"| {portable.Median:F2} | {explaining.Median:F2} | {ours.AllocatedPerFrame} | {ShareDifferent(ours.Picture, theirs.Picture):P1} |");
    return theirs.Median / ours.Median;
}

// Pixels with a colour channel more than 12 of 255 away from llvmpipe's.
static double ShareDifferent(byte[] ours, byte[] theirs) =>
    Enumerable.Range(0, ours.Length / 4)
    .Count(pixel => Enumerable.Range(4 * pixel, 3).Any(i => Math.Abs(ours[i] - theirs[i]) > 12)) * 4.0 / ours.Length;

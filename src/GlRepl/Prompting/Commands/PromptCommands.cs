using GlRepl.Authoring.Export;
using GlRepl.Controls;
using GlRepl.Prompting.Inspecting;

namespace GlRepl.Prompting.Commands;

internal static class PromptCommands
{
    /// <summary>In the order that :help lists them.</summary>
    public static IReadOnlyList<PromptCommand> All { get; } =
    [
        new HelpCommand(),
        new DocCommand(),
        new VarsCommand(),
        new EditCommand(),
        new LoadCommand(),
        new SaveCommand(),
        new ExportCommand(),
        new ShowCommand(),
        new WindowCommand(),
        new SizeCommand(),
        new PauseCommand(),
        new PlayCommand(),
        new SetCommand(),
        new StateCommand(),
        new MatrixCommand(),
        new ArraysCommand(),
        new ListsCommand(),
        new TexturesCommand(),
        new ProgramsCommand(),
        new FramebuffersCommand(),
        new CheckCommand(),
        new WhyCommand(),
        new VertexCommand(),
        new PixelCommand(),
        new ViewCommand(),
        new OverlayCommand(),
        new CallsCommand(),
        new UndoCommand(),
        new RedoCommand(),
        new WarningsCommand(),
        new HistoryCommand(),
        new RecoverCommand(),
        new ResetCommand(),
        new QuitCommand(),
    ];

    /// <summary>By its name, or by a beginning that no other has.</summary>
    public static PromptCommand Find(string name)
    {
        PromptCommand[] matches = [.. All.Where(command =>
            name.Length >= command.ShortestName && command.Name.StartsWith(name, StringComparison.OrdinalIgnoreCase))];
        return Array.Find(matches, command => command.Name.Length == name.Length) ?? matches switch
        {
            [var only] => only,
            [] => throw new CommandException($"there is no command :{name}. :help lists them."),
            _ => throw new CommandException(
                $":{name} could be {string.Join(" or ", matches.Select(c => ":" + c.Name))}."),
        };
    }
}

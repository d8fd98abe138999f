using System.CommandLine;
using System.CommandLine.Completions;

namespace Yosetsu.Cli.Usage;

/// <summary>The words that may be typed on a command line.</summary>
internal static class CommandLineNames
{
    public const string Program = "yosetsu";

    public static string Of(Command command) => command is RootCommand ? Program : $"{Program} {command.Name}";

    /// <summary>A command's own options, and then those that every command has.</summary>
    public static IEnumerable<Option> OptionsOf(Command command)
    {
        var above = command.Parents.OfType<Command>().SelectMany(parent => parent.Options);
        return command.Options.Concat(above.Where(option => option.Recursive));
    }

    public static IEnumerable<string> ChoicesOf(Option option) =>
        option.GetCompletions(CompletionContext.Empty).Select(choice => choice.Label);
}

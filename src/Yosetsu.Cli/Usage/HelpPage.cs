using System.CommandLine;
using System.CommandLine.Help;
using static Yosetsu.Cli.Usage.UsageMessages;

namespace Yosetsu.Cli.Usage;

/// <summary>
/// Prints a command's help. The parser's own has English headings, and takes every letter as one column.
/// </summary>
internal sealed class HelpPage(Terminal terminal)
{
    private const string Gap = "  ";

    public void Print(Command command)
    {
        PrintParagraph(DescriptionHeading, command.Description ?? "");
        PrintParagraph(UsageHeading, Synopsis(command));
        PrintTable(ArgumentsHeading, [.. command.Arguments.Select(RowOf)]);
        PrintTable(OptionsHeading, [.. CommandLineNames.OptionsOf(command).Select(RowOf)]);
        PrintTable(CommandsHeading, [.. command.Subcommands.Select(RowOf)]);
    }

    private static Row RowOf(Argument argument) => new($"<{argument.Name}>", argument.Description ?? "");

    private static Row RowOf(Command command)
    {
        var words = command.Arguments.Select(Placeholder).Prepend(command.Name);
        return new(string.Join(' ', words), command.Description ?? "");
    }

    private static string Placeholder(Argument argument)
    {
        var more = argument.Arity.MaximumNumberOfValues > 1 ? "..." : "";
        var placeholder = $"<{argument.Name}>{more}";
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{placeholder}]" : placeholder;
    }

    private static string Spelling(Option option)
    {
        var shortNames = option.Aliases.Where(alias => alias.StartsWith('-')).Order(StringComparer.Ordinal);
        var names = string.Join(", ", shortNames.Append(option.Name));
        if (option.Arity.MinimumNumberOfValues == 0)
        {
            return names;
        }

        var value = option.HelpName ?? string.Join('|', CommandLineNames.ChoicesOf(option));
        return $"{names} <{value}>";
    }

    private Row RowOf(Option option)
    {
        var meaning = option switch
        {
            HelpOption => terminal.Say(ShowsHelp),
            VersionOption => terminal.Say(ShowsVersion),
            _ => option.Description ?? "",
        };
        if (option.Required)
        {
            meaning += terminal.Say(Required);
        }

        if (option.HasDefaultValue && option.GetDefaultValue() is string usual)
        {
            meaning += terminal.Say(Default(usual));
        }

        return new(Spelling(option), meaning);
    }

    private string Synopsis(Command command)
    {
        List<string> words = [CommandLineNames.Of(command), .. command.Arguments.Select(Placeholder)];
        if (command.Subcommands.Count > 0)
        {
            words.Add(terminal.Say(AnyCommand));
        }

        words.Add(terminal.Say(AnyOptions));
        return string.Join(' ', words);
    }

    private void PrintParagraph(Text heading, string words)
    {
        terminal.Output.WriteLine(terminal.Say(heading));
        PrintHanging(Gap, words);
        terminal.Output.WriteLine();
    }

    private void PrintTable(Text heading, List<Row> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        terminal.Output.WriteLine(terminal.Say(heading));
        var widest = rows.Max(row => row.Typed.Length);
        foreach (var row in rows)
        {
            PrintHanging(Gap + row.Typed.PadRight(widest) + Gap, row.Meaning);
        }

        terminal.Output.WriteLine();
    }

    private void PrintHanging(string lead, string words)
    {
        // The old Windows console starts a new line by itself when the last column is filled.
        var room = terminal.Columns - lead.Length - 1;
        foreach (var line in Lines.Wrap(words, room))
        {
            terminal.Output.WriteLine(lead + line);
            lead = new string(' ', lead.Length);
        }
    }

    private sealed record Row(string Typed, string Meaning);
}

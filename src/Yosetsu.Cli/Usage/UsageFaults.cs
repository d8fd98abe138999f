using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Yosetsu.Localization;
using static Yosetsu.Cli.Usage.UsageMessages;

namespace Yosetsu.Cli.Usage;

/// <summary>
/// Says what is wrong with a command line, in both languages. The parser's own translations need culture data, which
/// the program runs without.
/// </summary>
internal static class UsageFaults
{
    /// <exception cref="UsageException">The command line cannot be read.</exception>
    public static void Refuse(ParseResult parsed)
    {
        if (parsed.Action is ParseErrorAction || MistypedOption(parsed) is not null)
        {
            throw new UsageException(Explain(parsed));
        }
    }

    private static Text Explain(ParseResult parsed)
    {
        var advice = SeeHelp(CommandLineNames.Of(parsed.CommandResult.Command));
        return Text.Join(Text.Same(Environment.NewLine), [.. Faults(parsed), advice]);
    }

    /// <summary>After an unknown option or command the rest is misread, so that is then the only fault told.</summary>
    private static IEnumerable<Text> Faults(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is RootCommand && parsed.UnmatchedTokens is [var first, ..] && !first.StartsWith('-'))
        {
            if (Path.HasExtension(first))
            {
                return [File.Exists(first) ? NoCommand : NoSuchFile(first)];
            }

            var commands = command.Subcommands.Select(known => known.Name);
            return [UnknownCommand(first, Typing.Suggestion(first, commands))];
        }

        var unknown = MistypedOption(parsed) ?? parsed.UnmatchedTokens.FirstOrDefault(word => word.StartsWith('-'));
        if (unknown is not null)
        {
            var name = unknown.Split('=')[0];
            var options = CommandLineNames.OptionsOf(command).Select(known => known.Name);
            return [UnknownOption(name, Typing.Suggestion(name, options))];
        }

        var others = parsed.Errors.Where(error => !Says(error, "Unrecognized command or argument"));
        return others.Select(Reword).Distinct().Concat(parsed.UnmatchedTokens.Select(Surplus));
    }

    /// <summary>The parser takes an option that it does not know for a file's name.</summary>
    private static string? MistypedOption(ParseResult parsed)
    {
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token.Value is ['-', '-', ..] && IsArgument(token, parsed) && !MayBeFile(token.Value))
            {
                return token.Value;
            }
        }

        return null;
    }

    private static bool IsArgument(Token token, ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<ArgumentResult>().Any(argument => argument.Tokens.Contains(token));

    private static bool MayBeFile(string word) => Path.Exists(word) || word.AsSpan().ContainsAny('*', '?');

    // The parser tells its kinds of error apart only by their words.
    private static bool Says(ParseError error, string opening) =>
        error.Message.StartsWith(opening, StringComparison.Ordinal);

    private static Text Reword(ParseError error)
    {
        if (Says(error, "Required command"))
        {
            return NoCommand;
        }

        return error.SymbolResult switch
        {
            OptionResult option => OfOption(error, option),
            ArgumentResult { Parent: OptionResult option } => OfOption(error, option),
            ArgumentResult { Tokens.Count: 0 } argument => Missing(argument.Argument.Name),
            _ => Wrong(CommandLineNames.Program, error.Message),
        };
    }

    private static Text OfOption(ParseError error, OptionResult given)
    {
        var option = given.Option;
        if (given.Tokens.Count == 0)
        {
            return given.IdentifierToken is null ? Missing(option.Name) : NoValue(option.Name);
        }

        if (given.Tokens.Count > option.Arity.MaximumNumberOfValues)
        {
            return OnlyOneValue(option.Name);
        }

        var typed = given.Tokens[0].Value;
        if (Says(error, "Argument '"))
        {
            return NotAChoice(option.Name, typed, CommandLineNames.ChoicesOf(option));
        }

        return option is Option<int?> ? NotAWholeNumber(option.Name, typed) : Wrong(option.Name, error.Message);
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using Yosetsu.Cli.Commands;
using Yosetsu.Cli.Usage;
using Yosetsu.Files;
using Yosetsu.Input;
using Yosetsu.Localization;

namespace Yosetsu.Cli;

internal static class App
{
    private static readonly (string Name, Func<Terminal, Subcommand> Make)[] Commands =
    [
        ("check", terminal => new CheckCommand(terminal)),
        ("design", terminal => new DesignCommand(terminal)),
        ("import", terminal => new ImportCommand(terminal)),
        ("new", terminal => new NewCommand(terminal)),
        ("serve", terminal => new ServeCommand(terminal)),
        ("rainflow", terminal => new RainflowCommand(terminal)),
        ("symbol", terminal => new SymbolCommand(terminal)),
        ("draw", terminal => new DrawCommand(terminal)),
        ("mesh", terminal => new MeshCommand(terminal)),
        ("details", terminal => new DetailsCommand(terminal)),
        ("schema", terminal => new SchemaCommand(terminal)),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        // Help is in the chosen language too, so the choice is read before the commands are described.
        terminal.Language = ChosenLanguage(args) ?? terminal.Language;
        try
        {
            var exitCode = Invoke(args, terminal);
            terminal.Output.Flush();
            return exitCode;
        }
        catch (InputException refusal)
        {
            terminal.TellLast(Text.Join(Text.Same(Environment.NewLine), refusal.Errors.Select(error => error.Told)));
            return ExitCode.BadInput;
        }
        catch (UsageException refusal)
        {
            terminal.TellLast(refusal.Reason);
            return ExitCode.BadInput;
        }
        catch (OutputException refusal)
        {
            terminal.TellLast(refusal.Reason);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.TellLast(CommandMessages.Stopped);
            return ExitCode.Interrupted;
        }
        catch (Exception fault)
        {
            terminal.TellLast(CommandMessages.Unexpected(fault));
            return ExitCode.Defect;
        }
    }

    private static Language? ChosenLanguage(string[] args)
    {
        var words = args.SelectMany(argument => argument.Split(' ', '=', ':'));
        var tag = words.SkipWhile(word => word != "--lang").ElementAtOrDefault(1);
        return LanguageTags.Find(tag);
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        var root = Describe(terminal, args.FirstOrDefault());
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is HelpAction)
        {
            new HelpPage(terminal).Print(parsed.CommandResult.Command);
            return ExitCode.Passed;
        }

        UsageFaults.Refuse(parsed);
        var configuration = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            Output = terminal.Output,
            Error = terminal.Error,
        };
        return parsed.Invoke(configuration);
    }

    private static RootCommand Describe(Terminal terminal, string? first)
    {
        var language = new Option<string>("--lang") { Description = terminal.Say(HelpMessages.Lang), Recursive = true };
        language.AcceptOnlyFromAmong(LanguageTags.Japanese, LanguageTags.English);
        var root = new RootCommand(terminal.Say(HelpMessages.Root)) { language };

        // Describing a command takes time, so the others are left out when one is named.
        var named = Array.FindAll(Commands, command => command.Name == first);
        foreach (var (_, make) in named.Length > 0 ? named : Commands)
        {
            root.Add(make(terminal).Command);
        }

        return root;
    }
}

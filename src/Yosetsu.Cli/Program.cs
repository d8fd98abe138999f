using Yosetsu.Cli;

WarmUp.Start(args);
using var terminal = Terminal.OfThisProcess();

// On Windows the program is started by a double click.
return App.Run(args.Length == 0 && OperatingSystem.IsWindows() ? ["serve"] : args, terminal);

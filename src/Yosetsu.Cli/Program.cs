using Yosetsu.Cli;

using var terminal = Terminal.OfThisProcess();
return App.Run(args, terminal);

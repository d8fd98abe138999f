using Yosetsu.Cli;

WarmUp.Start(args);
using var terminal = Terminal.OfThisProcess();

var isFromIcon = IconLaunch.Is(args);
var exitCode = App.Run(isFromIcon ? ["serve", .. args] : args, terminal);
StopSignals.Release();
if (isFromIcon)
{
    IconLaunch.HoldError(exitCode, terminal);
}

return exitCode;

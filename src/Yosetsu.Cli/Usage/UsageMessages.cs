using Yosetsu.Localization;

namespace Yosetsu.Cli.Usage;

/// <summary>The headings of the help, and what is said of a command line that cannot be read.</summary>
internal static class UsageMessages
{
    public static Text DescriptionHeading => new("説明:", "Description:");
    public static Text UsageHeading => new("使い方:", "Usage:");
    public static Text ArgumentsHeading => new("引数:", "Arguments:");
    public static Text OptionsHeading => new("オプション:", "Options:");
    public static Text CommandsHeading => new("コマンド:", "Commands:");
    public static Text AnyCommand => new("[コマンド]", "[command]");
    public static Text AnyOptions => new("[オプション]", "[options]");
    public static Text Required => new("（必須）", " (REQUIRED)");
    public static Text ShowsHelp => new("使い方を表示する", "Shows the help");
    public static Text ShowsVersion => new("バージョンを表示する", "Shows the version");

    public static Text NoCommand => new("コマンドを指定してください。", "A command is required.");

    public static Text Default(string value) => Text.Of($"（省略時: {value}）", $" [default: {value}]");

    public static Text SeeHelp(string command) =>
        Text.Of($"使い方は {command} --help で表示できます。", $"'{command} --help' shows the usage.");

    public static Text UnknownCommand(string typed, Text suggestion) =>
        Text.Of(
            $"{Typing.Quote(typed)}というコマンドはありません。{suggestion}",
            $"There is no command {Typing.Quote(typed)}.{suggestion}"
        );

    public static Text NoSuchFile(string typed) =>
        Text.Of($"{typed}: ファイルがありません。", $"{typed}: there is no such file.");

    public static Text UnknownOption(string typed, Text suggestion) =>
        Text.Of(
            $"{Typing.Quote(typed)}というオプションはありません。{suggestion}",
            $"There is no option {Typing.Quote(typed)}.{suggestion}"
        );

    public static Text Surplus(string typed) =>
        Text.Of(
            $"{Typing.Quote(typed)}は余分な引数です。空白を含む名前は \" \" で囲んでください。",
            $"{Typing.Quote(typed)} is one argument too many. A name with spaces goes in double quotes."
        );

    public static Text Missing(string name) => Text.Of($"{name} を指定してください。", $"{name} is required.");

    public static Text NoValue(string option) =>
        Text.Of($"{option} の後に値を指定してください。", $"{option} needs a value after it.");

    public static Text OnlyOneValue(string option) =>
        Text.Of($"{option} に指定できる値は1つだけです。", $"{option} takes only one value.");

    public static Text NotAChoice(string option, string typed, IEnumerable<string> choices)
    {
        var listed = Text.List(choices.Select(Text.Same));
        return Text.Of(
            $"{option} に{Typing.Quote(typed)}は指定できません。{listed} のいずれかにしてください。",
            $"{option} cannot be {Typing.Quote(typed)}. It is one of {listed}."
        );
    }

    public static Text NotAWholeNumber(string option, string typed) =>
        Text.Of(
            $"{option} に{Typing.Quote(typed)}は指定できません。半角の整数にしてください。",
            $"{option} cannot be {Typing.Quote(typed)}. It is a whole number."
        );

    /// <summary>For a fault that has no words of its own here.</summary>
    public static Text Wrong(string name, string parsersWords) =>
        new($"{name} の指定が正しくありません。", parsersWords);
}

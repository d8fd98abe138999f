namespace Yosetsu.Cli.Commands;

/// <summary>What the commands say while they run.</summary>
internal static class CommandMessages
{
    private const int MostNamesListed = 4;

    public static Text Working => new("計算中", "calculating");
    public static Text Stopped =>
        new("中断しました。書きかけのファイルは残していません。", "Stopped. No half-written file was left.");

    public static Text Unexpected(Exception fault) =>
        Text.Of(
            $"プログラムの不具合で処理を続けられません。結果は使わず、入力ファイルと次の内容を開発元にお知らせください。{Environment.NewLine}{fault.GetType().Name}: {fault.Message} ({fault.TargetSite?.DeclaringType?.Name}.{fault.TargetSite?.Name})",
            $"A defect in the program stopped it. Do not use the results, and please report the input with what follows.{Environment.NewLine}{fault.GetType().Name}: {fault.Message} ({fault.TargetSite?.DeclaringType?.Name}.{fault.TargetSite?.Name})"
        );

    public static Text ReportIsOfOneFile(int files) =>
        Text.Of(
            $"計算書は1つのファイルごとに作ります。{files} 個のファイルが指定されています。1つ選ぶか、--report を外してください。",
            $"A report is of one file, but {files} are named. Choose one, or leave out --report."
        );

    public static Text DesignHeading => new("設計", "Design");
    public static Text NonePasses => new("解なし", "none passes");
    public static Text NotAllDesigned =>
        new(
            "設計できない継手があるため、ファイルは書き出していません。",
            "Not every joint could be designed, so no file was written."
        );

    public static Text ClassHeading => new("等級", "Class");
    public static Text DetailHeading => new("継手", "Description");

    public static Text NoScallop =>
        new("kind: scallop の継手がありません。", "The file has no joint of kind: scallop.");

    public static Text RainflowTitle => new("応力頻度解析", "Rainflow count");
    public static Text CyclesHeading => new("繰返し数", "Cycles");
    public static Text LogScale => new("（対数目盛）", "(log scale)");
    public static Text AllGoesAlone =>
        new(
            "--all は --column や --plot と同時には使えません。全チャンネルのグラフは --report で得られます。",
            "--all goes with neither --column nor --plot. --report has the plots of every channel."
        );

    public static Text PortOutOfRange =>
        new("--port は 0〜65535 で指定してください。", "--port must be from 0 to 65535.");
    public static Text Serving =>
        new(
            "ワークベンチを起動しました。終了するには、このウィンドウを閉じるか Ctrl-C を押します。",
            "The workbench is running. To stop it, close this window or press Ctrl-C."
        );
    public static Text AlreadyServing =>
        new("起動中のワークベンチで開きます。", "The workbench is already running, and this opens in it.");
    public static Text OpenTheAddress =>
        new("上のアドレスをブラウザーで開いてください。", "Open the address above in a browser.");
    public static Text PressAKey => new("何かキーを押すと閉じます。", "Press any key to close this window.");

    public static Text Wrote(IReadOnlyList<string> files)
    {
        var names = files.Count > MostNamesListed ? $"{files[0]}, … ({files.Count})" : string.Join(", ", files);
        return Text.Of($"{names} を書き出しました。", $"Wrote {names}");
    }

    public static Text About(string subject, Text words) => Text.Of($"{subject}: {words}", $"{subject}: {words}");

    public static Text NoModel(string path) =>
        Text.Of($"{path}: ST-Bridge のモデルではありません。", $"{path}: this is no ST-Bridge model.");

    public static Text ChooseScallop(string names) =>
        Text.Of($"--joint で1つ選んでください: {names}", $"Choose one with --joint: {names}");

    public static Text AlreadyExists(string path) =>
        Text.Of(
            $"{path}: 既にあります。ひな形で上書きはしません。",
            $"{path}: it exists already, and a template never replaces a file."
        );

    public static Text RangeHeading(string unit) => Text.Of($"範囲{unit}", $"Range{unit}");

    public static Text CannotServe(Exception fault)
    {
        var remedy = new Text(
            "--port で別のポートを、YOSETSU_HOME で別の作業フォルダーを指定できます。",
            "--port chooses another port, and YOSETSU_HOME another folder for its work."
        );
        return Text.Of(
            $"起動できません（{fault.Message}）。{remedy}",
            $"The workbench cannot start ({fault.Message}). {remedy}"
        );
    }
}

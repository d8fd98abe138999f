using System.Text.Json.Nodes;
using Microsoft.Playwright;
using UglyToad.PdfPig;
using Yosetsu.Docs;
using Yosetsu.Input.Documents;
using Yosetsu.Tests.Web;
using Yosetsu.Web.State;

namespace Yosetsu.Tests.Windows;

[Collection<UnderWine>]
public sealed class WorkbenchOnWindowsTests(Wine wine) : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public async Task A_double_click_opens_a_browser_and_a_dropped_file_is_edited_printed_and_kept()
    {
        using var console = wine.InConsole(wine.Folder, wine.Program);
        var address = await console.Address();
        await console.Until(() => File.Exists(wine.BrowserLog) && File.ReadAllText(wine.BrowserLog).Trim() == address);

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(Screen.Chromium());
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(120_000);
        await page.GotoAsync(address);
        await page.WaitForSelectorAsync(".start");

        var bracket = File.ReadAllText(Repository.PathOf("examples/bracket.yaml"));
        var drop = wine.Yosetsu(wine.Folder, Wine.PathOf(work.Write("受け材 その1.yaml", bracket)));
        Assert.Equal((0, address), (drop.Exit, drop.Output.Trim()));

        await AssertTheApiChecks(address, bracket);
        await OverloadAndPrint(page);

        console.Type("\u0003");
        Assert.Equal(0, await console.ExitCode());
        var user = Path.Combine(wine.Drive, "users", Environment.UserName);
        using var kept = new Session(Path.Combine(user, "AppData", "Local", "Yosetsu"), Language.English);
        Assert.Equal("受け材 その1", kept.Project.FileName);
        Assert.Contains("Q: 600", YamlWriter.Inline(kept.Project.Joints[0].Node), StringComparison.Ordinal);
    }

    private static async Task AssertTheApiChecks(string address, string joints)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var file = new StringContent(joints);
        using var answer = await client.PostAsync(address + "api/check", file);
        var result = JsonNode.Parse(await answer.Content.ReadAsStringAsync())!;
        Assert.Equal("ok", (string?)result["joints"]![0]!["verdict"]);
    }

    private static async Task OverloadAndPrint(IPage page)
    {
        await page.WaitForSelectorAsync(".headline .verdict.ok");
        await page.FillAsync("#f-loads-0-Q", "600");
        await page.WaitForSelectorAsync(".headline .verdict.ng");

        await page.ClickAsync("#export");
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#export-pdf"));
        Assert.Equal("受け材 その1-計算書.pdf", download.SuggestedFilename);
        using var pdf = PdfDocument.Open(await download.PathAsync());
        Assert.Contains(pdf.GetPages(), sheet => sheet.Text.Contains("NG", StringComparison.Ordinal));
    }
}

using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Yosetsu.Web;

namespace Yosetsu.Tests.Web;

/// <summary>A workbench of its own, open in Chromium on a small laptop's screen.</summary>
internal sealed class Screen : IAsyncDisposable
{
    private IPlaywright? playwright;
    private IBrowser? browser;

    private Screen(Language language) => Server = new(0, Work["home"], language);

    public Workspace Work { get; } = new();

    public Server Server { get; private set; }

    public IPage Page { get; private set; } = null!;

    /// <summary>Console errors, and requests that left the workbench.</summary>
    public List<string> Faults { get; } = [];

    public static async Task<Screen> Open(Language language = Language.English, string? kind = null)
    {
        var launch = Chromium();
        var screen = new Screen(language) { playwright = await Playwright.CreateAsync() };
        Assertions.SetDefaultExpectTimeout(30_000);
        screen.browser = await screen.playwright.Chromium.LaunchAsync(launch);
        var options = new BrowserNewPageOptions
        {
            ViewportSize = new() { Width = 1366, Height = 768 },
            Permissions = ["clipboard-read", "clipboard-write"],
        };
        screen.Page = await screen.browser.NewPageAsync(options);
        screen.WatchForFaults();
        await screen.Page.GotoAsync(screen.Server.Address);
        if (kind is not null)
        {
            await screen.Add(kind);
        }

        return screen;
    }

    public static BrowserTypeLaunchOptions Chromium() =>
        new() { ExecutablePath = Outside.Find("chromium", "chromium-browser", "google-chrome", "chrome") };

    public ILocatorAssertions Expect(string selector) => Assertions.Expect(Page.Locator(selector));

    /// <summary>Waits for a verdict's key, or for "error", "auto" or "cancelled".</summary>
    public Task Shows(string verdict) => Expect($".headline .verdict.{verdict}").ToBeVisibleAsync();

    public async Task Add(string kind)
    {
        await Page.ClickAsync("#add");
        await Page.ClickAsync($"#add-{kind}");
        await Expect(".results .report").ToBeVisibleAsync();
    }

    public async Task OpenFile(string path)
    {
        await Page.ClickAsync("#new");
        await Expect(".start").ToBeVisibleAsync();
        await Expect("#project-name").ToHaveValueAsync("");
        await Page.SetInputFilesAsync("#open", path);
    }

    /// <summary>Clicks the selectors in turn, and returns the path of the file that the last one downloads.</summary>
    public async Task<string> Download(params string[] clicks)
    {
        var download = await Page.RunAndWaitForDownloadAsync(async () =>
        {
            foreach (var selector in clicks)
            {
                await Page.ClickAsync(selector);
            }
        });
        await download.SaveAsAsync(Work[download.SuggestedFilename]);
        return Work[download.SuggestedFilename];
    }

    public async Task AssertSound()
    {
        var findings = (await Page.RunAxe()).Violations;
        var lines = findings.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}");
        Assert.Equal("", string.Join('\n', lines.Concat(Faults)));
    }

    public async Task Restart(Func<Task> whileDown)
    {
        var port = new Uri(Server.Address).Port;
        Server.Dispose();
        await whileDown();
        Server = new(port, Work["home"], Language.English);
    }

    public async ValueTask DisposeAsync()
    {
        await browser!.DisposeAsync();
        playwright!.Dispose();
        Server.Dispose();
        Work.Dispose();
    }

    private void WatchForFaults()
    {
        Page.PageError += (_, error) => Faults.Add(error);
        Page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                Faults.Add(message.Text);
            }
        };
        Page.Request += (_, request) =>
        {
            if (!request.Url.StartsWith(Server.Address, StringComparison.Ordinal))
            {
                Faults.Add(request.Url);
            }
        };
    }
}

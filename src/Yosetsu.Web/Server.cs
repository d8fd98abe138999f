using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Yosetsu.Input;
using Yosetsu.Web.Attachments;
using Yosetsu.Web.Pages;
using Yosetsu.Web.State;

namespace Yosetsu.Web;

/// <summary>The running workbench, on this machine's loopback address only.</summary>
internal sealed class Server : IDisposable
{
    private const int LargestMessage = Limits.FileMegabytes << 20;

    private readonly Session session;
    private readonly Opener opener;
    private readonly WebApplication app;
    private readonly Launches? launches;

    /// <param name="port">0 for any free one.</param>
    /// <param name="home">Where projects are kept.</param>
    /// <param name="language">The language until the user chooses one.</param>
    public Server(int port, string home, Language language)
    {
        session = new(home, language);
        opener = new(session);
        app = Build(port, session, opener);
        MapRoutes(language);
        try
        {
            app.Start();
            Address = app.Urls.Single() + "/";
            launches = new(home, Address, opener);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Address { get; }

    /// <summary>Opens files as projects. What is wrong with one is told on the page.</summary>
    public void Open(IEnumerable<string> paths) => opener.Open(paths.Select(Path.GetFullPath)).GetAwaiter().GetResult();

    public void Dispose()
    {
        // A closed window leaves only seconds, so the work comes before anything that may wait.
        session.Store.Flush();
        launches?.Dispose();
        app.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        app.DisposeAsync().AsTask().GetAwaiter().GetResult();
        opener.Dispose();
        session.Dispose();
    }

    private static WebApplication Build(int port, Session session, Opener opener)
    {
        // The empty builder reads no settings, so nothing in the environment can add an address.
        var options = new WebApplicationOptions
        {
            ContentRootPath = AppContext.BaseDirectory,
            ApplicationName = typeof(Server).Assembly.GetName().Name,
        };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => Listen(kestrel, port));
        builder.Services.AddSingleton(session).AddSingleton(opener);
        AddServices(builder.Services);
        builder.Logging.AddFilter(IsWorthLogging);
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        return builder.Build();
    }

    private static void Listen(KestrelServerOptions kestrel, int port)
    {
        kestrel.Listen(IPAddress.Loopback, port);
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = LargestMessage;
    }

    private static void AddServices(IServiceCollection services)
    {
        services.AddSingleton<Uploads>();
        services.AddRouting();
        services.AddSingleton<IHostLifetime, CallersLifetime>();
        var blazor = services.AddRazorComponents().AddInteractiveServerComponents();
        blazor.AddHubOptions(hub => hub.MaximumReceiveMessageSize = LargestMessage);

        // Keys stay in memory, so the service that would write them into the user's profile is removed.
        services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider());
        var keyWriters = services.Where(service => service.ImplementationType?.Name == "DataProtectionHostedService");
        foreach (var keyWriter in keyWriters.ToList())
        {
            services.Remove(keyWriter);
        }
    }

    private static bool IsWorthLogging(string? source, LogLevel level) =>
        level >= LogLevel.Error && source?.Split('.') is [_, "AspNetCore", "Components" or "Server", ..];

    private void MapRoutes(Language language)
    {
        app.Use(Gate.Admit);
        app.UseRouting();
        PageAssets.Map(app);
        new Api(language).Map(app);
        new Downloads(session).Map(app);
        app.Services.GetRequiredService<Uploads>().Map(app);
        app.MapRazorComponents<Document>()
            .AddInteractiveServerRenderMode(options => options.ContentSecurityFrameAncestorsPolicy = "'none'")
            .DisableAntiforgery();
    }

    // Ctrl-C belongs to the command.
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}

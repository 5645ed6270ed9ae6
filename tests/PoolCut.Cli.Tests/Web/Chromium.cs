using PuppeteerSharp;

namespace PoolCut.Cli.Tests.Web;

/// <summary>A headless Chromium from PATH. Without one the tests are skipped, unless <c>POOLCUT_REQUIRE_BROWSER</c> is set.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists) is not { } path)
            return;

        // Chromium will not start as root with its sandbox on; for everyone else it stays on.
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = path,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", .. asRoot],
        });
    }

    public async Task<IPage> NewPageAsync()
    {
        const string Reason = "No chromium was found on PATH, so the page was not tested.";
        Assert.False(browser is null && Environment.GetEnvironmentVariable("POOLCUT_REQUIRE_BROWSER") is not null, Reason);
        Skip.If(browser is null, Reason);
        return await browser.NewPageAsync();
    }

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }
}

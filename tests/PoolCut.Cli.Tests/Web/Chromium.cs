using PuppeteerSharp;

namespace PoolCut.Cli.Tests.Web;

/// <summary>A headless Chromium from PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IBrowser? browser;

    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);

    public async Task InitializeAsync()
    {
        if (Executable is null)
            return;

        // Chromium will not start as root with its sandbox on; for everyone else it stays on.
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        browser = await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync", .. asRoot],
        });
    }

    public Task<IPage> NewPageAsync() => (browser ?? throw new FileNotFoundException("No chromium was found on PATH.")).NewPageAsync();

    public async Task DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
    }
}

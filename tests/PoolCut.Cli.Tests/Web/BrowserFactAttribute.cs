using System.Runtime.CompilerServices;

namespace PoolCut.Cli.Tests.Web;

/// <summary>A test that is skipped without Chromium, with the reason in its name, unless <c>POOLCUT_REQUIRE_BROWSER</c> is set.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute([CallerMemberName] string test = "")
    {
        if (Chromium.Executable is null && Environment.GetEnvironmentVariable("POOLCUT_REQUIRE_BROWSER") is null)
            DisplayName = Skip = $"{test}: no chromium was found on PATH";
    }
}

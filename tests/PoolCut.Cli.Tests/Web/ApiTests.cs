using System.Net;
using System.Text.Json;

namespace PoolCut.Cli.Tests.Web;

public sealed class ApiTests(RunningServer server) : IClassFixture<RunningServer>
{
    [Theory]
    [InlineData("cutpoint?procedure=sterrett", "cutpoint sterrett")]
    [InlineData("fixed-points?procedure=dorfman&p=0,3", "fixed-points dorfman -p 0.3")]
    [InlineData("plan?prevalence=2%25&procedures=dorfman&procedures=square-array", "plan -p 2% --procedures dorfman square-array")]
    [InlineData("evaluate?procedure=hierarchical&pools=4,4,3&p=1/50", "evaluate hierarchical --pools 4,4,3 -p 0.02")]
    public async Task The_api_gives_what_the_command_gives(string route, string commandLine) =>
        Assert.True(JsonElement.DeepEquals(Tool.Json(commandLine), JsonElement.Parse(await server.Client.GetStringAsync("api/" + route))));

    [Fact]
    public async Task A_file_is_the_body_of_a_post()
    {
        using var upload = new ByteArrayContent(await File.ReadAllBytesAsync(Path.Combine(Repository.Root, "examples", "daily-results.csv")));
        using var response = await server.Client.PostAsync("api/monitor?window=14", upload);
        var answer = JsonElement.Parse(await response.Content.ReadAsStringAsync());
        Assert.True(JsonElement.DeepEquals(Tool.Json("monitor examples/daily-results.csv --window 14").GetProperty("periods"), answer.GetProperty("periods")));
    }

    [Theory]
    [InlineData("api/plan?p=2", 400, "2%")]
    [InlineData("api/plan?p=0.02&max-pol=9", 400, "max-pool")]
    [InlineData("api/cutpoint?formula=p%2B", 400, "^")]
    [InlineData("api/monitor?file=examples/daily-results.csv", 400, "opens no files")]
    [InlineData("api/plan?p=0.02&dilution=README.md", 400, "opens no files")]
    [InlineData("api/curve?procedure=dorfman&plot=a.svg", 400, "no option 'plot'")]
    [InlineData("api/evaluate?procedure=dorfman&n=5&p=0.1&format=svg", 400, "no plot")]
    [InlineData("api/serve", 404, "no such route")]
    [InlineData("README.md", 404, "no such page")]
    public async Task A_bad_request_is_told_its_cause(string path, int status, string cause) =>
        await AssertRefused(new(HttpMethod.Get, path), status, cause);

    [Theory]
    [InlineData("Host", "elsewhere.example")]
    [InlineData("Host", "localhost.elsewhere.example")]
    [InlineData("Origin", "http://elsewhere.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task Other_sites_are_refused(string header, string value) =>
        await AssertRefused(new(HttpMethod.Get, "api/cutpoint") { Headers = { { header, value } } }, 403, "another site");

    [Fact]
    public async Task A_body_past_the_limit_is_refused_unread() => await AssertRefused(
        new(HttpMethod.Post, "api/monitor") { Content = new ByteArrayContent(new byte[20 * 1024 * 1024 + 1]), Headers = { ExpectContinue = true } }, 413,
            "20 MB");

    [Fact]
    public async Task Too_much_work_at_once_is_refused_and_abandoned_work_stops()
    {
        using var abandon = new CancellationTokenSource();
        const string Endless = "api/simulate?procedure=sterrett&n=100&p=0.3&cohorts=100000000";
        using (var first = await await Task.WhenAny(Enumerable.Range(0, 50).Select(_ => server.Client.GetAsync(Endless, abandon.Token))))
            Assert.Equal((HttpStatusCode.ServiceUnavailable, TimeSpan.FromSeconds(1)), (first.StatusCode, first.Headers.RetryAfter?.Delta));

        // Left running, that work would hold every place for longer than these three requests wait together.
        await abandon.CancelAsync();
        var status = HttpStatusCode.ServiceUnavailable;
        for (var attempt = 0; attempt < 3 && status != HttpStatusCode.OK; attempt++, await Task.Delay(200))
            status = (await server.Client.GetAsync("api/cutpoint?procedure=dorfman")).StatusCode;
        Assert.Equal(HttpStatusCode.OK, status);
    }

    [Fact]
    public async Task The_page_is_on_loopback_under_a_strict_policy()
    {
        using var response = await server.Client.GetAsync("");
        Assert.Equal("127.0.0.1", server.Address.Host);
        Assert.StartsWith("default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_port_in_use_is_explained() =>
        Assert.Contains("already in use", Tool.Refusal($"serve --port {server.Address.Port}"), StringComparison.Ordinal);

    private async Task AssertRefused(HttpRequestMessage request, int status, string cause)
    {
        using var response = await server.Client.SendAsync(request);
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains(cause, JsonElement.Parse(await response.Content.ReadAsStringAsync()).GetProperty("error").GetString(), StringComparison.Ordinal);
    }
}

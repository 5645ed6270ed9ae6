using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace PoolCut.Benchmarks;

/// <summary>Starts <c>poolcut serve</c> on a loopback port, and sets 50 clients on it for a minute, with bad requests mixed in.</summary>
internal static class LoadTest
{
    private const int Clients = 50;
    private const int Seconds = 60;
    private const int MostRequestsEach = 5000;

    private static readonly byte[] Table = Encoding.UTF8.GetBytes(
        "date,tests,positives\n" + string.Concat(Enumerable.Range(0, 365).Select(day => $"{new DateOnly(2024, 1, 1).AddDays(day):O},1000,{day}\n")));

    private static readonly Func<HttpRequestMessage>[] Mix =
    [
        () => new(HttpMethod.Get, "/"),
        () => new(HttpMethod.Get, "/api/plan?p=0.02&sensitivity=0.95&max-pool=20"),
        () => new(HttpMethod.Get, "/api/map?max-pool=20&format=json-svg"),
        () => new(HttpMethod.Get, "/api/cutpoint"),
        () => new(HttpMethod.Get, "/api/curve?procedure=square-array&format=svg"),
        () => new(HttpMethod.Get, "/api/fixed-points?procedure=dorfman&p=0.3"),
        () => new(HttpMethod.Post, "/api/monitor") { Content = new ByteArrayContent(Table) },
        () => new(HttpMethod.Post, "/api/monitor") { Content = new ByteArrayContent(new byte[100_000]) },
        () => new(HttpMethod.Get, "/api/cutpoint?formula=" + new string('(', 5000)),
        () => new(HttpMethod.Get, "/api/plan?p=NaN"),
        () => new(HttpMethod.Get, "/api/nothing"),
        () => new(HttpMethod.Get, "/api/cutpoint") { Headers = { Host = "elsewhere.example" } },
    ];

    public static async Task RunAsync(string tool)
    {
        using var server = Process.Start(new ProcessStartInfo(tool, ["serve", "--port", "0"]) { RedirectStandardOutput = true })!;
        try
        {
            var address = (await server.StandardOutput.ReadLineAsync())!.Split(' ')
                .Single(word => word.StartsWith("http://127.0.0.1:", StringComparison.Ordinal));
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };
            var (answers, clock) = (new ConcurrentBag<(int Status, double Milliseconds)>(), Stopwatch.StartNew());
            var clients = Task.WhenAll(Enumerable.Range(0, Clients).Select(async seed =>
            {
                var random = new Random(seed);
                for (var sent = 0; sent < MostRequestsEach && clock.Elapsed.TotalSeconds < Seconds; sent++, await Task.Delay(100))
                {
                    var started = Stopwatch.GetTimestamp();
                    using var request = Mix[random.Next(Mix.Length)]();
                    using var response = await client.SendAsync(request);
                    answers.Add(((int)response.StatusCode, Stopwatch.GetElapsedTime(started).TotalMilliseconds));
                }
            }));
            while (await Task.WhenAny(clients, Task.Delay(10_000)) != clients)
            {
                server.Refresh();
                Console.WriteLine($"{clock.Elapsed.TotalSeconds:F0} s: the server holds {server.WorkingSet64 >> 20} MB");
            }

            await clients;
            foreach (var group in answers.GroupBy(answer => answer.Status, answer => answer.Milliseconds).OrderBy(group => group.Key))
            {
                Console.WriteLine(
                    $"status {group.Key}: {group.Count()} answers, median {group.Order().ElementAt(group.Count() / 2):F0} ms, slowest {group.Max():F0} ms");
            }
        }
        finally
        {
            server.Kill();
        }
    }
}

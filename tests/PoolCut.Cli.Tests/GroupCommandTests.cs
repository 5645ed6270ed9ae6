using System.Text;
using System.Text.Json;

namespace PoolCut.Cli.Tests;

public sealed class GroupCommandTests : IDisposable
{
    /// <summary>The reference optimum pools the five safest as 3,1,1, and takes 4.997027872 tests.</summary>
    private static readonly byte[] Eight =
        "sample,risk\na,0.31\n=b,0.02\nc,0.45\nd,0.07\ne,0.01\nf,0.15\ng,0.04\nh,0.6\n"u8.ToArray();

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_samples_are_listed_in_the_order_that_fills_the_sub_pools()
    {
        var answer = Tool.Json("group - --max-rounds 3 --optimum", Eight);
        Assert.Equal(4.997027872, answer.Number("tests"), 1e-12);
        Assert.Equal(answer.Number("tests"), answer.Number("lowerBound"));
        Assert.True(answer.At("exact").GetBoolean());
        Assert.Equal(
            ["e =b g d f: 3,1,1", "a: 1", "c: 1", "h: 1"],
            answer.List("pools").Select(pool => $"{Samples(pool)}: {pool.Text("pools")}"));

        var rows = Tool.Output("group - --max-rounds 3 --csv", Eight).Split('\n');
        Assert.Equal("sample,risk,class,pool,poolSize,subPool,sensitivity", rows[0]);
        Assert.Equal(
            ["'=b,0.02,at 2%,1,5,1,1", "f,0.15,at 15%,1,5,,1", "a,0.31,at 31%,,1,,1"], [rows[2], .. rows[5..7]]);
    }

    [Fact]
    public void Classes_are_told_their_kinds_of_pool_and_their_sensitivity()
    {
        var answer = Tool.Json(
            "group examples/risk-classes.csv --batch 100 --max-rounds 3 --max-pool 10 --sensitivity 97% "
            + "--specificity 99%");
        Assert.Equal(17.49007531280046, answer.Number("tests"), 1e-10);
        Assert.Equal("8 screening | 1 contact | 1 contact", answer.List("kinds").Single().Text("holds"));
        Assert.Equal(0.97 * 0.97 * 0.97, answer.Number("classes.0.sensitivity"), 1e-12);
        Assert.Equal(0.97 * 0.97, answer.Number("classes.1.sensitivity"), 1e-12);
    }

    [Fact]
    public void A_long_list_is_answered_on_a_page()
    {
        var rows = Enumerable.Range(1, 5000).Select(sample => $"S{sample},{sample}e-4\n");
        var text = Tool.Output("group -", Encoding.UTF8.GetBytes("sample,risk\n" + string.Concat(rows)));
        Assert.StartsWith("Of the 5,000 samples, test ", text);
        Assert.InRange(text.Split('\n').Length, 20, 60);
    }

    [Fact]
    public void A_run_by_risk_tests_the_pools_of_the_grouping_and_finds_the_positives()
    {
        const string Asked = "examples/risks.csv --max-rounds 3 --max-pool 10 --sensitivity 97%";
        var run = Tool.Json($"run start {Asked} --by-risk --folder \"{scratch.Folder}\"");
        Assert.Equal(Tool.Json($"group {Asked}").List("pools").Select(Samples), run.List("next").Select(Samples));

        string[] positives = ["S07", "S23", "S30"];
        while (!run.At("finished").GetBoolean())
        {
            var rows = run.List("next").Select(test =>
                $"{test.Text("pool")},{(positives.Any(Samples(test).Contains) ? "positive" : "negative")}\n");
            var table = Encoding.UTF8.GetBytes("pool,result\n" + string.Concat(rows));
            run = Tool.Json($"run record \"{scratch.Folder}\" -", table);
        }

        var called = run.List("calls").Where(call => call.Text("result") == "positive");
        Assert.Equal(positives, called.Select(call => call.Text("sample")));
        Assert.Equal(3, run.Number("round"));
    }

    [Fact]
    public void A_tube_that_was_not_read_needs_no_risk_but_every_sample_does()
    {
        var start = $"run start - --by-risk --folder \"{scratch.Folder}\"";
        Assert.Contains("'B' has no risk", Tool.Refusal(start, "sample,risk\nA,1%\nB,\n"u8.ToArray()));
        Assert.Contains("Leave out --n", Tool.Refusal(start + " --n 4", Eight));
        Assert.Contains("--by-risk", Tool.Refusal(start.Replace("--by-risk", "-p 2% --optimum"), Eight));

        var scan = "well,sample,risk\nA1,A,50%\nB1,NO READ,\nC1,C,1%\nD1,NO READ,\nE1,E,2%\n"u8.ToArray();
        Assert.Equal(["C E", "A"], Tool.Json(start, scan).List("next").Select(Samples));
    }

    private static string Samples(JsonElement pool) => string.Join(' ', pool.List("samples"));
}

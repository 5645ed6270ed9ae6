using System.Xml.Linq;

namespace PoolCut.Cli.Tests;

public class CutPointCommandTests
{
    [Fact]
    public void The_default_table_holds_the_papers_six_procedures_all_proved()
    {
        var results = Tool.Json("cutpoint --require-proof").GetProperty("results").EnumerateArray().ToList();
        Assert.Equal(
            ["dorfman b2", "square-array b2", "modified-dorfman b1", "sterrett b1", "pairwise b0", "halving "],
            results.Select(result => $"{result.GetProperty("procedure")} {result.GetProperty("bifurcation")}"));
        Assert.Equal(1 - Math.Sqrt(0.5), results[4].GetProperty("optimalRange").GetProperty("from").GetDouble(), 1e-9);
        Assert.Equal((3 - Math.Sqrt(5)) / 2, results[4].GetProperty("optimalRange").GetProperty("to").GetDouble(), 1e-9);
    }

    [Fact]
    public void A_pasted_formula_gets_every_field_of_the_interface()
    {
        var answer = Tool.Json("cutpoint --formula \"3/n + p + q(1 - q^{n-1})^3\" --min-n 4");
        var (real, whole) = (answer.GetProperty("continuous"), answer.GetProperty("discrete"));
        Assert.InRange(0.2197749235144791, real.GetProperty("lower").GetDouble(), real.GetProperty("upper").GetDouble());
        Assert.Equal("interior proved", $"{real.GetProperty("location")} {real.GetProperty("status")}");
        Assert.Equal((6, true), (whole.GetProperty("n").GetInt32(), whole.GetProperty("roundingRuleAgrees").GetBoolean()));
        Assert.Equal(
            ["M0 given", "M1 proved", "M2 proved", "M3 proved", "M4 proved"],
            answer.GetProperty("assumptions").EnumerateObject().Select(entry => $"{entry.Name} {entry.Value.GetProperty("status")}"));
    }

    [Fact]
    public void Without_a_proof_the_answer_is_printed_and_the_exit_code_is_3()
    {
        var outcome = Tool.Run("cutpoint --formula \"1 + p + 1/n\" --require-proof");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("never saves", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Fixed_points_take_a_negative_least_size() => Assert.Equal(
        [-6.320584, 2.256946, 33.031311],
        Tool.Json("fixed-points A2 -p 10% --min-n -40 --max-n 200").GetProperty("fixedPoints").EnumerateArray()
            .Select(point => Math.Round(point.GetProperty("n").GetDouble(), 6)));

    [Fact]
    public void A_formula_in_a_title_stays_text_and_a_failure_leaves_the_old_plot()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Tool.Run($"curve --formula \"1 + 1/n - q^{{n}}\" --plot {scratch["a.svg"]}").ExitCode);
        var drawn = File.ReadAllText(scratch["a.svg"]);
        Assert.Contains(
            XElement.Parse(drawn).Descendants(), node => node.Name.LocalName == "text" && node.Value.EndsWith("1 + 1/n - q^{n}", StringComparison.Ordinal));

        Tool.Refusal($"curve --formula \"p<\" --plot {scratch["a.svg"]}");
        Assert.Equal(drawn, File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Theory]
    [InlineData("cutpoint --formula \"1 + * p\"", "\n  1 + * p\n      ^")]
    [InlineData("cutpoint dorfmann", "Did you mean dorfman?")]
    [InlineData("cutpoint dorfman --formula p", "--formula")]
    [InlineData("cutpoint dorfman --min-n NaN", "needs a number")]
    [InlineData("cutpoint dorfman --min-n -1", "above 0")]
    [InlineData("cutpoint --formula \"1+1/n-q^n\" --sensitivity 0.9", "formula")]
    [InlineData("cutpoint --jsn", "Did you mean '--json'?")]
    [InlineData("cutpont", "Did you mean 'cutpoint'?")]
    [InlineData("cutpoint dorfman --json --csv", "one of them")]
    [InlineData("fixed-points dorfman -p 2", "2%")]
    [InlineData("fixed-points dorfman", "--prevalence is needed")]
    [InlineData("curve dorfman --min-n 5 --max-n 3", "--max-n must be above")]
    [InlineData("curve halving --max-n 1e6", "at most 2000")]
    [InlineData("curve dorfman --plot no/such/folder.svg", "folder that exists")]
    public void Bad_input_is_told_its_cause(string commandLine, string cause) =>
        Assert.Contains(cause, Tool.Refusal(commandLine).ReplaceLineEndings("\n"), StringComparison.Ordinal);
}

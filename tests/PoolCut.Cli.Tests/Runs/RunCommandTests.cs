using System.Text;
using System.Text.Json;

namespace PoolCut.Cli.Tests.Runs;

public sealed class RunCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Start => $"run start examples/samples.csv dorfman --n 5 --folder \"{scratch["run"]}\"";

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_script_can_drive_a_run_through_its_JSON()
    {
        var answer = Tool.Json(Start);
        while (!answer.GetProperty("finished").GetBoolean())
        {
            var rows = answer.GetProperty("next").EnumerateArray().Select(test =>
                $"{test.GetProperty("pool")},{(Texts(test, "samples").Contains("0723") ? "24.5" : "Undetermined")}\n");
            var table = Encoding.UTF8.GetBytes("pool,ct\n" + string.Concat(rows));
            answer = Tool.Json($"run record \"{scratch["run"]}\" - --cutoff 37", table);
        }

        var calls = answer.GetProperty("calls").EnumerateArray().Select(call => call.GetProperty("result").GetString());
        Assert.Equal([.. Enumerable.Repeat("negative", 22), "positive"], calls);
        Assert.Equal((2, 8), (answer.GetProperty("round").GetInt32(), answer.GetProperty("tests").GetInt32()));
        Assert.Empty(Texts(answer, "flags"));
        Assert.All(Texts(answer, "files"), file => Assert.True(File.Exists(Path.Combine(scratch["run"], file))));
    }

    [Fact]
    public void Diseases_are_taken_by_name_and_each_gets_its_call()
    {
        Assert.Contains("--disease FluA", Tool.Refusal(Start + " --diseases 2% 1%"));
        Tool.Output(Start + " --name DUO --disease FluA --disease SARS-CoV-2=N1,N2");
        Tool.Output($"run record \"{scratch["run"]}\" examples/multiplex-round-1.csv");
        var answer = Tool.Json($"run record \"{scratch["run"]}\" examples/multiplex-round-2.csv");

        var call = answer.GetProperty("calls")[21];
        var each = call.GetProperty("diseases").EnumerateArray();
        Assert.Equal("positive", call.GetProperty("result").GetString());
        Assert.Equal(
            ["FluA negative", "SARS-CoV-2 positive"],
            each.Select(own => $"{own.GetProperty("disease")} {own.GetProperty("result")}"));
        var estimates = Tool.Json($"prevalence \"{Path.Combine(scratch["run"], "first-pools.csv")}\" --by disease");
        Assert.Empty(Texts(estimates, "warnings"));
    }

    [Fact]
    public void A_start_writes_over_no_run_and_no_other_file()
    {
        var file = Path.Combine(Directory.CreateDirectory(scratch["run"]).FullName, "sample-results.csv");
        File.WriteAllText(file, "mine");
        Assert.Contains("would write over", Tool.Refusal(Start));
        Assert.Equal([file], Directory.GetFiles(scratch["run"]));

        File.Delete(file);
        Tool.Output(Start);
        Assert.Contains("already holds run", Tool.Refusal(Start));
    }

    [Fact]
    public void Help_and_completion_reach_the_steps()
    {
        Assert.Contains("poolcut run record <folder> <results>...", Tool.Output("run record --help"));
        Assert.Contains("Did you mean", Tool.Refusal("run strat"));
        Assert.Equal("start\nstatus\n", Tool.Output("[suggest] \"run st\""));
        Assert.Equal("tecan\n", Tool.Output("[suggest] \"run start --worklist t\""));
    }

    private static List<string> Texts(JsonElement json, string name) =>
        [.. json.GetProperty(name).EnumerateArray().Select(text => text.GetString()!)];
}

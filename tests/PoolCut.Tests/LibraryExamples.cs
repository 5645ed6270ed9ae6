using System.Text.RegularExpressions;
using PoolCut.Coq;
using PoolCut.CutPoints;
using PoolCut.CutPoints.Dynamics;
using PoolCut.Files;
using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Risks;
using PoolCut.Surveillance;

namespace PoolCut.Tests;

/// <summary>The examples of docs/library.md, line for line.</summary>
public partial class LibraryExamples
{
    [Fact]
    public void Every_example_in_the_manual_is_one_of_these()
    {
        var sourcePath = Path.Combine(Repository.Root, "tests", "PoolCut.Tests", "LibraryExamples.cs");
        var source = string.Join('\n', File.ReadAllLines(sourcePath).Select(line => line.Trim()));
        var examples = Example().Matches(File.ReadAllText(Path.Combine(Repository.Root, "docs", "library.md")));
        Assert.NotEmpty(examples);
        foreach (Match example in examples)
        {
            // An example's last comment is its answer, which the test must go on to assert.
            var lines = example.Groups[1].Value.Split('\n', StringSplitOptions.TrimEntries);
            var answer = lines[^1].Split("// ")[^1];
            var assertion = $"Assert.Equal(\"{answer}\", answer);";
            Assert.Contains(string.Join('\n', [.. lines, assertion]), source, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_cut_point_for_your_own_formula()
    {
        var procedure = Procedure.FromFormula("3/n + p + q(1 - q^{n-1})^3", minN: 4);
        var analysis = CutPointSolver.Solve(procedure);
        var cutPoint = analysis.Continuous!; // null where there is none; analysis.Warnings then says why
        var answer = $"{cutPoint.Value:F10} {cutPoint.Status} {analysis.Bifurcation}"; // 0.2197749235 Proved B2
        Assert.Equal("0.2197749235 Proved B2", answer);
    }

    [Fact]
    public void Two_diseases()
    {
        var diseases = Diseases.Independent(0.02, 0.01);
        var lab = new Conditions { Diseases = diseases, Assay = Assay.Multiplex(new(0.92, 0.97), new(0.98, 0.995)) };
        var result = new Design(Procedure.Dorfman, 6).Evaluate(diseases.Prevalence, lab);
        var answer = $"{result.TestsPerItem:F4} {result.Diseases[1].Sensitivity:F3}"; // 0.3522 0.963
        Assert.Equal("0.3522 0.963", answer);
    }

    [Fact]
    public void A_proof_for_Coq()
    {
        var proof = CoqProof.Of(Procedure.Sterrett); // Text is null where there is none; Obstacle then says why
        var answer = $"{proof.Text!.Contains("Theorem m3", StringComparison.Ordinal)}"; // True
        Assert.Equal("True", answer);
    }

    [Fact]
    public void The_sizes_that_pay()
    {
        var range = FixedPointFinder.Find(Procedure.Dorfman, prevalence: 0.1).SavingRanges[0];
        var answer = $"{range.FirstSize} to {range.LastSize}"; // 2 to 33
        Assert.Equal("2 to 33", answer);
    }

    [Fact]
    public void A_laboratorys_decision()
    {
        var lab = new Conditions { Assay = new(sensitivity: 0.99, specificity: 0.99), MaxPool = 20, MaxRounds = 3 };
        var best = Plan.Find(0.02, lab, ["hierarchical"]).Best!;
        var answer = $"{best.Design.Procedure.Pools} {best.Evaluation.TestsPerItem:F4}"; // 4,4,4,4 0.2108
        Assert.Equal("4,4,4,4 0.2108", answer);
    }

    [Fact]
    public void Samples_of_unequal_risk()
    {
        double[] risks = [0.01, 0.4, 0.02, 0.01];
        var best = RiskPlan.Advise(risks).Grouping;
        var mine = RiskGrouping.Evaluate(risks, [new([0, 1]), new([2, 3])]);
        var saved = mine.Evaluation.Tests - best.Evaluation.Tests;
        var answer = $"pool {string.Join(' ', best.Pools[0].Samples)}, save {saved:F2}"; // pool 0 3 2, save 0.75
        Assert.Equal("pool 0 3 2, save 0.75", answer);
    }

    [Fact]
    public void Running_a_protocol()
    {
        var protocol = new Design(Procedure.Sterrett, 8).Start();
        while (!protocol.IsFinished)
            protocol.Record([.. protocol.Next.Select(pool => pool.Items.Contains(2))]); // item 2 is the positive one
        var answer = $"item {protocol.Positives.Single()} in {protocol.Tests} tests"; // item 2 in 5 tests
        Assert.Equal("item 2 in 5 tests", answer);
    }

    [Fact]
    public void Prevalence_from_pool_results()
    {
        var estimate = PooledPrevalence.Estimate([new PoolCount(Size: 7, Pools: 24, PositivePools: 3)]);
        var answer = $"{estimate.Value:F4} ({estimate.Lower:F4} to {estimate.Upper:F4})"; // 0.0189 (0.0047 to 0.0483)
        Assert.Equal("0.0189 (0.0047 to 0.0483)", answer);
    }

    [Fact]
    public void The_correlation_within_households()
    {
        ClusterCount[] couples = [new(Size: 2, Positives: 0, Clusters: 80), new(2, 1, 12), new(2, 2, 8)];
        var estimate = ClusterCorrelation.Estimate(couples); // Correlation is null where they cannot tell
        var answer = $"{estimate.Correlation:F3} at {estimate.Prevalence:F2}"; // 0.502 at 0.14
        Assert.Equal("0.502 at 0.14", answer);
    }

    [Fact]
    public void Reading_a_file()
    {
        using var csv = new MemoryStream("date;tests;positives\n30.01.2024;1.200;12\n31.01.2024;950;NA"u8.ToArray());
        var file = DailyFile.Read(csv, new DailyOptions { DecimalMark = DecimalMark.Comma });
        var latest = Positivity.Monitor(file.Counts, threshold: 0.275)[^1];
        var answer = $"{latest.Verdict} {latest.Tests} {file.Notices[0].Code}"; // Pool 1200 left-out
        Assert.Equal("Pool 1200 left-out", answer);
    }

    [GeneratedRegex("```csharp\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Example();
}

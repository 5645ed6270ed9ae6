using PoolCut.Notices;
using PoolCut.Reporting.Output;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>Where a run stands, for a person at a terminal. The files hold whatever is too long for that.</summary>
internal sealed class RunText(Run run, string? folder, TextWriter writer)
{
    private const int MostRows = 24;
    private const int MostFiles = 6;

    private static readonly Finding[] Order =
        [Finding.Positive, Finding.Negative, Finding.Inconclusive, Finding.Invalid, Finding.Pending];

    /// <summary>The answer in a sentence or two.</summary>
    public static string Summary(Run run) => Progress(run) + (run.Setup.HasSeveralDiseases ? ByDisease(run) : "");

    public static int Positives(Run run, int disease) => Enumerable.Range(0, run.Setup.Samples.Count)
        .Count(sample => run.Standing.Of(sample, disease).Finding == Finding.Positive);

    public static string Counted(int count, string noun) => $"{Show.Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public void Write()
    {
        writer.Paragraph(Summary(run));
        WriteRows(NotNegative(), "results", ("sample", "Sample"), ("result", "Result"), ("test", "Test"));
        var next = run.Awaited.Select(test => new Cell[] { test.Name, test.Plate.Name, $"{test.Well}", Members(test) });
        WriteRows(next, "bench sheet", ("pool", "Pool"), ("plate", "Plate"), ("well", "Well"), ("samples", "Samples"));
        if (folder is null)
            return;

        var files = run.IsFinished ? RunFiles.OfResults(run) : RunFiles.Of(run, run.Current);
        var names = files.Select(file => file.Name).ToList();
        var more = names.Count > MostFiles ? $" and {Show.Count(names.Count - MostFiles)} more" : "";
        writer.WriteLine();
        writer.Paragraph($"In {folder}: {string.Join(", ", names.Take(MostFiles))}{more}.");
    }

    private static string ByDisease(Run run)
    {
        string WithTargets(string name, int disease) => string.Join(" and ", run.Calling.TargetsOf(disease)) switch
        {
            var targets when targets.Length > 0 && targets != name => $"{name} (by {targets})",
            _ => name,
        };

        var diseases = run.Setup.Diseases;
        if (run.History.Count == 0)
            return $" Each is tested for {string.Join(", ", diseases.Select(WithTargets))}.";
        var counts = diseases.Select((name, disease) => $"{Show.Count(Positives(run, disease))} for {name}");
        return $" Positive: {string.Join(", ", counts)}.";
    }

    private static string Progress(Run run)
    {
        var setup = run.Setup;
        var samples = $"{Counted(setup.Samples.Count, "sample")} in {setup.Design}";
        if (run.IsFinished)
        {
            return $"Run {setup.Name} is finished: {Tally(run)}. It took {Counted(run.Tests.Count(), "test")} in "
                + $"{Counted(run.Rounds.Count, "round")} for {samples}.";
        }

        var awaited = run.Awaited.ToList();
        var plates = awaited.DistinctBy(test => test.Plate).Count();
        var state = run.History.Count == 0 ? $"It has {samples}." : $"So far: {Tally(run)}.";
        return $"Round {run.Current.Number} of run {setup.Name} needs {Counted(awaited.Count, "test")} on "
            + $"{Counted(plates, "plate")}. {state}";
    }

    private static string Tally(Run run)
    {
        var counts = new int[Order.Length];
        for (var sample = 0; sample < run.Setup.Samples.Count; sample++)
            counts[(int)run.Standing.Overall(sample).Finding]++;
        var shown = Order.Where(finding => counts[(int)finding] > 0 || finding is Finding.Positive or Finding.Negative);
        return string.Join(", ", shown.Select(finding => $"{Show.Count(counts[(int)finding])} {finding.Word()}"));
    }

    private IEnumerable<Cell[]> NotNegative()
    {
        for (var sample = 0; sample < run.Setup.Samples.Count; sample++)
        {
            for (var disease = 0; disease < run.Setup.Diseases.Count; disease++)
            {
                if (run.Standing.Of(sample, disease) is not { Finding: not Finding.Negative, Test: { } test } call)
                    continue;
                var result = $"{run.Setup.Diseases[disease]} {call.Finding.Word()}".Trim();
                yield return [run.Setup.Samples[sample].Barcode, result, test.Name];
            }
        }
    }

    private string Members(BenchTest test)
    {
        const int MostNamed = 6;
        var named = string.Join(", ", run.SamplesOf(test).Take(MostNamed).Select(sample => sample.Barcode));
        var left = test.Portion.Count - MostNamed;
        return left > 0 ? $"{named} and {Numerals.Count(left)} more" : named;
    }

    private void WriteRows(IEnumerable<Cell[]> rows, string whole, params (string Name, string Heading)[] columns)
    {
        var first = rows.Take(MostRows + 1).ToList();
        if (first.Count == 0)
            return;
        var table = new Table(columns);
        foreach (var row in first.Take(MostRows))
            table.Add(row);
        writer.WriteLine();
        table.WriteText(writer);
        if (first.Count > MostRows)
            writer.WriteLine($"For the rest, see the {whole}.");
    }
}

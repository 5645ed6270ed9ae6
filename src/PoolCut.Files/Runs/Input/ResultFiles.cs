using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>Reads exports and plain tables that are recorded together, and calls their wells.</summary>
/// <param name="run">The run that they should be of.</param>
/// <param name="given">The cut-off, the targets and the internal control.</param>
internal sealed class ResultFiles(Run run, Calling given)
{
    private readonly List<Notice> notices = [];
    private readonly Calling calling = given with { Diseases = run.Setup.HasSeveralDiseases ? run.Setup.Diseases : [] };

    public CtOptions Options { get; init; } = new();

    /// <summary>The plate that the files are of, where they do not say.</summary>
    public string? PlateName { get; init; }

    /// <summary>Why the files may replace earlier results; null if they are no correction.</summary>
    public string? Correction { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>What was assumed or left unused.</summary>
    public IReadOnlyList<Notice> Notices => notices;

    /// <summary>All that the files say, as an entry to offer to <see cref="Intake"/>.</summary>
    /// <exception cref="PoolCutException">A file is faulty, or is of another plate or run.</exception>
    public RunEntry Read(IReadOnlyList<RunInput> inputs, DateTimeOffset time)
    {
        try
        {
            return ReadEntry(inputs, time);
        }
        catch (PoolCutException e) when (Advice(NamesBehind(e.Refusal)) is { } advice)
        {
            throw new PoolCutException(new WithAdvice(e.Refusal, advice), e);
        }
    }

    private RunEntry ReadEntry(IReadOnlyList<RunInput> inputs, DateTimeOffset time)
    {
        calling.Check();
        var join = new WellJoin(run, GivenPlate());
        foreach (var input in inputs)
            join.Add(Rows(input));

        var rows = join.Tests.Values.Concat(join.Controls.Values).SelectMany(well => well).ToList();
        var reader = new WellReader(calling, rows, notices, isCorrection: Correction is not null);
        if (Advice(rows.Select(row => row.Label).OfType<string>().Distinct()) is { } advice)
            notices.Add(advice);
        if (calling.Cutoff is null && rows.Exists(row => row.RestsOnCutoff))
            notices.Add(new UsualCutoffUsed());
        if (join.Strays.Count > 0)
            notices.Add(new StraySignals(join.Strays));
        return new(time)
        {
            Inputs = [.. inputs.Select(input => input.Stamp)],
            Calling = calling,
            Correction = Correction,
            Results = Results(join, reader),
            Controls = Controls(join, reader),
        };
    }

    /// <summary>Where a plate has several controls of a kind, all must pass.</summary>
    private static List<ControlResult> Controls(WellJoin join, WellReader reader)
    {
        var results = new List<ControlResult>();
        foreach (var wells in join.Controls.GroupBy(well => well.Key with { Label = "" }, well => well.Value))
        {
            var (plate, kind, _) = wells.Key;
            if (reader.Passes(wells, kind) is { } hasPassed)
                results.Add(new(plate, kind, hasPassed, WellReader.Evidence(wells.SelectMany(r => r))));
        }

        return results;
    }

    /// <summary>Null unless a run of one disease meets the names of several.</summary>
    private TargetsLikeDiseases? Advice(IEnumerable<string> names) =>
        !run.Setup.HasSeveralDiseases && Pathogens.SeveralAmong(names) is [_, ..] several
            ? new(several, run.Setup.Name)
            : null;

    /// <summary>The names that a refusal may be due to, if they are those of several diseases.</summary>
    private IEnumerable<string> NamesBehind(Notice refusal) => refusal switch
    {
        TargetsNeeded needed => needed.Found,
        InResultFile { Cause: ColumnNotFound missing } => missing.Headers,
        InResultFile { Cause: BadNumber } => calling.TargetsOf(0),
        _ => [],
    };

    /// <summary>A new result needs every disease. Of a recorded one, what the rows leave open stands.</summary>
    private List<TestResult> Results(WellJoin join, WellReader reader)
    {
        var results = new List<TestResult>();
        var lacking = new List<(BenchTest Test, Finding[] Findings)>();
        var standing = new List<string>();
        var unused = new List<ResultRow>();
        foreach (var (test, rows) in join.Tests)
        {
            var findings = reader.Call(rows);
            var evidence = WellReader.Evidence(rows);
            if (!findings.Contains(Finding.Pending))
            {
                results.Add(new(test, findings, evidence));
                continue;
            }

            // A correction that omits a well withdraws its result, which must not go on clearing anyone.
            var isWithdrawn = Correction is not null && rows.Exists(row => row.Well.IsOmitted);
            unused.AddRange(UnusedSignals(reader, rows, findings, isWithdrawn ? null : test.Recorded));
            Finding Filled(Finding given, Finding earlier) =>
                given != Finding.Pending ? given : isWithdrawn ? Finding.Invalid : earlier;
            if (test.Recorded is not { } recorded)
                lacking.Add((test, findings));
            else if (isWithdrawn || IsPartial(findings))
                results.Add(new(test, [.. findings.Zip(recorded, Filled)], IsPartial(findings) ? evidence : ""));
            if (test.Recorded is not null && !isWithdrawn)
                standing.Add(IsPartial(findings) ? $"{test.Name} ({string.Join(", ", Open(findings))})" : test.Name);
        }

        TellOfLacking(lacking);
        if (unused.Count > 0)
            notices.Add(new SignalsUnused(unused));
        if (standing.Count > 0)
            notices.Add(new EarlierResultsStand(standing));
        return results;
    }

    /// <summary>The signals of diseases that get no result. One is refused if a negative would stand.</summary>
    private static IEnumerable<ResultRow> UnusedSignals(
        WellReader reader, List<ResultRow> rows, Finding[] findings, IReadOnlyList<Finding>? standing)
    {
        foreach (var (disease, _) in findings.Index().Where(finding => finding.Item == Finding.Pending))
        {
            foreach (var row in reader.SignalsOf(rows, disease))
            {
                yield return standing?[disease] == Finding.Negative
                    ? throw new PoolCutException(new SignalBesideNegative(row))
                    : row;
            }
        }
    }

    private void TellOfLacking(List<(BenchTest Test, Finding[] Findings)> lacking)
    {
        if (lacking.FindAll(one => !IsPartial(one.Findings)) is [_, ..] blank)
            notices.Add(new WellsWithoutResult(blank.ConvertAll(one => one.Test.Name)));
        if (lacking.FindAll(one => IsPartial(one.Findings)) is [_, ..] partial)
        {
            var diseases = partial.SelectMany(one => Open(one.Findings)).Distinct();
            notices.Add(new DiseasesLacking(partial.ConvertAll(one => one.Test.Name), [.. diseases]));
        }
    }

    private static bool IsPartial(Finding[] findings) => Array.Exists(findings, finding => finding != Finding.Pending);

    private IEnumerable<string> Open(Finding[] findings) =>
        run.Setup.Diseases.Where((_, disease) => findings[disease] == Finding.Pending);

    private Plate? GivenPlate() => PlateName is not { } name
        ? null
        : run.FindPlate(name.Trim()) ?? throw new PoolCutException(new NoSuchPlate(name, run.Current.Plates[0].Name));

    private List<ResultRow> Rows(RunInput input)
    {
        using var stream = input.Open();
        return ResultRow.ReadAll(input.Stamp.Name, stream, Options, calling, notices, Cancellation);
    }
}

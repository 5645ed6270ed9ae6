using PoolCut.Notices;

namespace PoolCut.Runs;

/// <summary>Finds what a laboratory must look at before it reports a run's results.</summary>
internal static class RunReview
{
    /// <summary>All that is out of the ordinary. A run in which nothing went wrong has no flags.</summary>
    public static IEnumerable<Notice> Flags(Run run) =>
    [
        .. run.Setup.Unread.Count > 0 ? [new TubesUnread(run.Setup.Unread)] : Array.Empty<Notice>(),
        .. PlatesOf(run).SelectMany(plate => OfPlate(plate, run)),
        .. run.Standing.Uncrossed.GroupBy(pair => pair.Line, pair => pair.Disease).Select(line =>
            new LineWithoutCrossing(run.AttemptsAt(line.Key)[^1].Name, Named(run, line))),
        .. run.Standing.Unexplained.Select(pool => new UnexplainedPool(
            pool.Name,
            Barcodes(run, pool),
            run.Standing.IsRechecked(pool),
            Named(run, run.Standing.UnexplainedFor(pool)))),
        .. Enumerable.Range(0, run.Setup.Diseases.Count).SelectMany(disease => ContradictedPositives(run, disease)),
        .. run.Corrections,
    ];

    /// <summary>The plates whose results count although not every control was seen.</summary>
    public static List<Plate> Unchecked(Run run) =>
        [.. PlatesOf(run).Where(plate => !plate.IsChecked && plate.Tests.Exists(test => test.Result is not null))];

    private static IEnumerable<Plate> PlatesOf(Run run) => run.Rounds.SelectMany(round => round.Plates);

    private static List<string> Barcodes(Run run, BenchTest test) =>
        [.. run.SamplesOf(test).Select(sample => sample.Barcode)];

    private static IEnumerable<Notice> OfPlate(Plate plate, Run run)
    {
        if (plate.IsVoid)
            yield return new PlateVoid(plate.Name, [.. plate.FailedControls], run.Setup.Repeats);

        var awaited = plate.Tests.FindAll(test => test.IsAwaited);
        if (awaited.Count > 0 && awaited.Count < plate.Tests.Count)
            yield return new ResultsLacking(plate.Name, awaited.ConvertAll(test => test.Name));

        foreach (var test in plate.Tests)
        {
            if (test.Result is not { } result || !result.Any(Findings.IsUnclear))
                continue;
            foreach (var finding in result.Where(Findings.IsUnclear).Distinct())
            {
                var named = Named(run, Enumerable.Range(0, result.Count).Where(disease => result[disease] == finding));
                yield return test.Portion.IsSingle
                    ? new UnclearSingle(test.Name, Barcodes(run, test)[0], finding, run.Setup.Repeats, named)
                    : new UnclearPool(test.Name, finding, named);
            }
        }
    }

    private static IEnumerable<Notice> ContradictedPositives(Run run, int disease)
    {
        var negativePools = run.Standing.NegativePools(disease);
        var named = Named(run, [disease]);
        foreach (var (index, sample) in run.Setup.Samples.Index())
        {
            if (run.Standing.Of(index, disease) is not { Finding: Finding.Positive, Test: { } positive })
                continue;
            var place = run.Setup.Grouping.PlaceOf(index);
            if (negativePools[place] is { } pool)
                yield return new PositiveInNegativePool(sample.Barcode, pool.Name, named);

            // A sample that is positive for one disease is tested again when another is in doubt.
            var own = run.AttemptsAt(Portion.Single(place)).Concat(run.AttemptsAt(Portion.Recheck(place)));
            var later = own.SkipWhile(test => test != positive);
            if (named.Count > 0 && later.FirstOrDefault(test => test.Reads(disease, Finding.Negative)) is { } negative)
                yield return new PositiveNotRepeated(sample.Barcode, named, positive.Name, negative.Name);
        }
    }

    /// <summary>The names of some diseases; none if the run has just one.</summary>
    private static List<string> Named(Run run, IEnumerable<int> diseases) =>
        run.Setup.HasSeveralDiseases ? [.. diseases.Select(disease => run.Setup.Diseases[disease])] : [];
}

namespace PoolCut.Runs;

/// <summary>What is reported of one sample and one disease.</summary>
/// <param name="Finding">The result.</param>
/// <param name="Test">The test that it rests on; null while it is pending.</param>
internal sealed record Call(Finding Finding, BenchTest? Test)
{
    public static Call Pending { get; } = new(Finding.Pending, null);

    public bool IsPooled => Test is { Portion.IsSingle: false };
}

/// <summary>
/// What the results so far say. A sample is positive only by a valid test of its own, and negative only by a valid
/// negative test that it was in. Calls rest on the tests themselves, never on the path that led to them.
/// </summary>
internal sealed class Standing
{
    /// <summary>Of a sample's attempts, the first of these that any gave is its result.</summary>
    private static readonly Finding[] Precedence = [Finding.Negative, Finding.Inconclusive, Finding.Invalid];

    private readonly Run run;
    private readonly Inquiry inquiry;

    /// <summary>By place: the latest pool that was negative for every disease.</summary>
    private readonly BenchTest?[] clearedBy;

    private readonly ILookup<BenchTest, int> unexplainedFor;

    public Standing(Run run)
    {
        this.run = run;
        inquiry = new Inquiry(run);
        clearedBy = LatestPools(pool => pool.Clears);

        var positivePools = run.Tests.Where(test => !test.Portion.IsSingle && PositiveFor(test).Any()).ToList();
        unexplainedFor = Enumerable.Range(0, run.Setup.Diseases.Count)
            .SelectMany(disease => Innermost(positivePools.FindAll(pool => IsUnexplained(pool, disease)))
                .Select(pool => (Pool: pool, Disease: disease)))
            .ToLookup(pair => pair.Pool, pair => pair.Disease);
        Unexplained = positivePools.FindAll(unexplainedFor.Contains);
        var undecided = positivePools.FindAll(pool => WantsRecheck(pool) && MayProveUnexplained(pool));
        foreach (var place in Unexplained.Where(WantsRecheck).SelectMany(pool => pool.Portion.Places))
            inquiry.Test(Portion.Recheck(place));
        foreach (var pool in undecided)
            inquiry.Hold(pool.Portion);
    }

    /// <inheritdoc cref="Inquiry.Due"/>
    public IReadOnlyList<Portion> Due => inquiry.Due;

    /// <inheritdoc cref="Inquiry.Uncrossed"/>
    public IReadOnlyList<(Portion Line, int Disease)> Uncrossed => inquiry.Uncrossed;

    /// <summary>
    /// The positive pools whose samples are all negative for that disease, but for those that hold a smaller such pool.
    /// </summary>
    public IReadOnlyList<BenchTest> Unexplained { get; }

    /// <summary>The diseases for which a pool is <see cref="Unexplained"/>.</summary>
    public IEnumerable<int> UnexplainedFor(BenchTest pool) => unexplainedFor[pool];

    /// <summary>The call of a sample, by its index in the run's list.</summary>
    public Call Of(int sample, int disease = 0) => At(run.Setup.Grouping.PlaceOf(sample), disease);

    /// <summary>One call for all diseases. It is negative only if all of them are.</summary>
    public Call Overall(int sample)
    {
        if (run.Setup.Diseases.Count == 1)
            return Of(sample);
        var calls = Enumerable.Range(0, run.Setup.Diseases.Count).Select(disease => Of(sample, disease)).ToList();
        var finding = Findings.Overall(calls.ConvertAll(call => call.Finding));
        return calls.First(call => call.Finding == finding);
    }

    /// <summary>By place: the latest pool that was negative for a disease, whatever it was for the others.</summary>
    public BenchTest?[] NegativePools(int disease) => LatestPools(pool => pool.Reads(disease, Finding.Negative));

    /// <summary>Whether every sample of a pool has been asked for once more.</summary>
    public bool IsRechecked(BenchTest pool) =>
        WantsRecheck(pool) || pool.Portion.Places.All(place => run.AttemptsAt(Portion.Recheck(place)).Count > 0);

    private BenchTest?[] LatestPools(Func<BenchTest, bool> counts)
    {
        var latest = new BenchTest?[run.Setup.Samples.Count];
        foreach (var pool in run.Tests.Where(test => !test.Portion.IsSingle && counts(test)))
        {
            foreach (var place in pool.Portion.Places)
                latest[place] = pool;
        }

        return latest;
    }

    private Call At(int place, int disease)
    {
        var first = run.AttemptsAt(Portion.Single(place));
        var again = run.AttemptsAt(Portion.Recheck(place));
        if ((Giving(first, disease, Finding.Positive) ?? Giving(again, disease, Finding.Positive)) is { } positive)
            return positive;
        if (inquiry.IsHeld(place))
            return Call.Pending;

        var own = again.Count > 0 ? again : first;
        if (own.Count == 0)
            return clearedBy[place] is { } pool ? new(Finding.Negative, pool) : Call.Pending;
        var given = Precedence.Select(finding => Giving(own, disease, finding)).OfType<Call>();
        return given.FirstOrDefault() ?? new(Finding.Invalid, own[^1]);
    }

    private static Call? Giving(IReadOnlyList<BenchTest> attempts, int disease, Finding finding)
    {
        for (var i = attempts.Count - 1; i >= 0; i--)
        {
            if (attempts[i].Result?[disease] == finding)
                return new(finding, attempts[i]);
        }

        return null;
    }

    private static IEnumerable<int> PositiveFor(BenchTest test) => test.Result is { } result
        ? Enumerable.Range(0, result.Count).Where(disease => result[disease] == Finding.Positive)
        : [];

    private IEnumerable<Finding> CallsIn(BenchTest pool, int disease) =>
        pool.Portion.Places.Select(place => At(place, disease).Finding);

    private bool IsUnexplained(BenchTest pool, int disease) =>
        pool.Reads(disease, Finding.Positive) && CallsIn(pool, disease).All(finding => finding == Finding.Negative);

    private bool MayProveUnexplained(BenchTest pool) => PositiveFor(pool).Any(disease =>
        CallsIn(pool, disease).Contains(Finding.Pending) && !CallsIn(pool, disease).Contains(Finding.Positive));

    private bool WantsRecheck(BenchTest pool) => run.Setup.RechecksUnexplained || pool.IsRecheckAsked;

    private static List<BenchTest> Innermost(List<BenchTest> pools)
    {
        var byFirstPlace = pools.Select(pool => pool.Portion).ToLookup(portion => portion.First);
        bool HoldsAnother(Portion outer) => outer.Places.SelectMany(place => byFirstPlace[place])
            .Any(inner => inner.Count < outer.Count && inner.Places.All(outer.Contains));
        return pools.FindAll(pool => !HoldsAnother(pool.Portion));
    }
}

namespace PoolCut.Runs;

/// <summary>What the tests of a portion say, taken together.</summary>
internal enum PoolState
{
    /// <summary>A test of it is due, or lacks its result.</summary>
    Waiting,
    Negative,
    Positive,

    /// <summary>Inconclusive or invalid, or void with no repeat left. It clears nobody.</summary>
    Unclear,
}

/// <summary>
/// One pass over all results. Each layout asks it for the tests that it needs, and it notes those that are due. The
/// rules for unclear results and repeats are here, so they are the same in every layout.
/// </summary>
internal sealed class Inquiry
{
    private readonly Run run;
    private readonly Dictionary<Portion, PoolState> states = [];
    private readonly List<Portion> due = [];
    private readonly List<(Portion Line, int Disease)> uncrossed = [];
    private readonly bool[] isHeld;

    public Inquiry(Run run)
    {
        this.run = run;
        isHeld = new bool[run.Setup.Samples.Count];
        foreach (var (layout, group) in run.Setup.Grouping.Portions)
            layout.Follow(this, group);

        // After a correction, the design may not lead to a test that was done. Its result must still be followed up.
        foreach (var portion in run.Tests.Select(test => test.Portion))
        {
            if (!states.ContainsKey(portion) && Test(portion) == PoolState.Positive)
                TestSingly(portion);
        }
    }

    /// <summary>The tests to put into the next round, in order.</summary>
    public IReadOnlyList<Portion> Due => due;

    /// <summary>The positive lines of arrays that no line crosses that is positive for the same disease.</summary>
    public IReadOnlyList<(Portion Line, int Disease)> Uncrossed => uncrossed;

    public int Diseases => run.Setup.Diseases.Count;

    /// <summary>Whether any test of a portion that counts is positive for a disease.</summary>
    public bool Shows(Portion portion, int disease) =>
        run.AttemptsAt(portion).Any(test => test.Reads(disease, Finding.Positive));

    /// <summary>Whether a result that is still to come may bear on the sample at a place.</summary>
    public bool IsHeld(int place) => isHeld[place];

    /// <summary>Asks for a portion's test. The samples of an unclear pool are then tested singly.</summary>
    public PoolState Test(Portion portion)
    {
        if (states.TryGetValue(portion, out var known))
            return known;

        var state = Judge(portion);
        states.Add(portion, state);
        if (state == PoolState.Waiting)
            Hold(portion);
        if (state == PoolState.Unclear && !portion.IsSingle)
            TestSingly(portion);
        return state;
    }

    public void TestSingly(Portion portion)
    {
        foreach (var place in portion.Places)
            Test(Portion.Single(place));
    }

    /// <summary>Retests the whole of a positive line that no positive line crosses.</summary>
    public void TestUncrossed(Portion line, int disease)
    {
        uncrossed.Add((line, disease));
        TestSingly(line);
    }

    /// <summary>Keeps the samples from being called negative for the time being.</summary>
    public void Hold(Portion portion)
    {
        for (var i = 0; i < portion.Count; i++)
            isHeld[portion.First + i * portion.Stride] = true;
    }

    private PoolState Judge(Portion portion)
    {
        var attempts = run.AttemptsAt(portion);
        if (attempts.Count == 0)
            return Ask(portion);
        if (attempts.Any(test => test.IsAwaited))
            return PoolState.Waiting;

        var results = attempts.Select(test => test.Result).OfType<IReadOnlyList<Finding>>().ToList();
        var isSettled = results.Count > 0 && (!portion.IsSingle || IsClearOnEachDisease(results));
        if (!isSettled && attempts.Count <= run.Setup.Repeats)
            return Ask(portion);

        var findings = results.SelectMany(result => result).ToList();
        if (!isSettled || (!portion.IsSingle && findings.Exists(Findings.IsUnclear)))
            return PoolState.Unclear;
        return findings.Contains(Finding.Positive) ? PoolState.Positive : PoolState.Negative;
    }

    private PoolState Ask(Portion portion)
    {
        due.Add(portion);
        return PoolState.Waiting;
    }

    private static bool IsClearOnEachDisease(List<IReadOnlyList<Finding>> results) =>
        Enumerable.Range(0, results[0].Count).All(disease => results.Exists(result => !result[disease].IsUnclear()));
}

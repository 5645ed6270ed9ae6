namespace PoolCut.Risks.Searching;

/// <summary>Improves a grouping where no exact method applies, within a fixed number of steps.</summary>
internal sealed class LocalSearch(Tariff tariff, CancellationToken cancellation)
{
    /// <summary>The most steps of one search, and those that a sample is given until then.</summary>
    private const long MostSteps = 48_000_000;
    private const long StepsPerSample = 200_000;

    /// <summary>One run of annealing gains little beyond this, so the rest goes into further runs.</summary>
    private const long StepsPerSampleAndRun = 50_000;

    /// <summary>A longer list is dealt into hands of at least so many samples, and of so many full pools.</summary>
    private const int LeastHand = 1000;
    private const int LeastPoolsInHand = 2;

    /// <summary>The first temperatures of successive runs, in tests.</summary>
    private static readonly double[] Heats = [0.03, 0.1, 0.01, 0.2];

    public List<RiskPool> Improve(SortedRisks samples, List<RiskPool> start)
    {
        var hand = tariff.Cap * Math.Max(LeastPoolsInHand, (LeastHand + tariff.Cap - 1) / tariff.Cap);
        var found = samples.Count < 2 * hand ? Anneal(samples, MostSteps, start) : ByHands(samples, hand);
        return Cheaper(samples, start, found);
    }

    private List<RiskPool> Cheaper(SortedRisks samples, List<RiskPool> first, List<RiskPool> second) =>
        Tariff.IsCheaper(tariff.Cost(second, samples), tariff.Cost(first, samples)) ? second : first;

    private List<RiskPool> Anneal(SortedRisks samples, long mostSteps, List<RiskPool>? start = null)
    {
        var best = EvenRuns.Find(samples, tariff, cancellation);
        if (start is not null)
            best = Cheaper(samples, start, best);

        var steps = Math.Min(mostSteps, StepsPerSample * samples.Count);
        var runs = (int)Math.Max(1, steps / (StepsPerSampleAndRun * samples.Count));
        for (var run = 0; run < runs; run++)
        {
            var heat = Heats[run % Heats.Length] * tariff.FirstRound(1);
            var found = new Annealing(samples, tariff, seed: run, cancellation).Run(best, heat, steps / runs);
            best = Cheaper(samples, best, found);
        }

        return best;
    }

    /// <summary>
    /// Deals the sorted samples like cards, so that the hands have nearly the same risks. One hand is searched, and the
    /// others copy its pools. The samples over are spread evenly through the ranks, and searched by themselves.
    /// </summary>
    private List<RiskPool> ByHands(SortedRisks samples, int hand)
    {
        const long StepsOfHand = MostSteps * 2 / 3, StepsOfRest = MostSteps / 6;
        var (hands, over) = int.DivRem(samples.Count, hand);
        int MiddleOf(int stretch) => (int)((2L * stretch + 1) * samples.Count / (2 * over));
        int[] spare = [.. Enumerable.Range(0, over).Select(MiddleOf)];
        int[] dealt = [.. Enumerable.Range(0, samples.Count).Except(spare)];
        int[] Hand(int which) => [.. Enumerable.Range(0, hand).Select(card => dealt[card * hands + which])];
        SortedRisks RisksOf(int[] ranks) => new(Array.ConvertAll(ranks, rank => samples.Risks[rank]));

        var pattern = Anneal(RisksOf(Hand(hands / 2)), StepsOfHand);
        var pools = new List<RiskPool>();
        foreach (var ranks in Enumerable.Range(0, hands).Select(Hand))
            pools.AddRange(pattern.Select(pool => pool.Through(ranks)));
        if (over > 0)
            pools.AddRange(Anneal(RisksOf(spare), StepsOfRest).Select(pool => pool.Through(spare)));
        return new Annealing(samples, tariff, seed: 0, cancellation).Run(pools, heat: 0, StepsOfRest);
    }
}

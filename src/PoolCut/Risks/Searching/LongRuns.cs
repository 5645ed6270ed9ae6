namespace PoolCut.Risks.Searching;

/// <summary>Finds the few long runs that <see cref="SortedRuns"/> must try under a high cap.</summary>
/// <remarks>
/// Without dilution a run of n samples and load L costs 1 + kn + wΣP − αn·e^−L. The middle terms add up to the same in
/// every division of the run, and the last falls into three cases.
/// <list type="bullet">
/// <item>Light, L ≤ 1. If a run's end samples have risks x ≤ y, the quadrangle inequality between it and its three
/// longest inner runs is x + y ≥ nxy, which holds as nx ≤ L. So once a later start is as good as an earlier one, it
/// stays so, and a queue holds the best start for each end.</item>
/// <item>Heavy, L &gt; 1. Making a pool of its first m samples, whose load is at most ½, costs one test and saves at
/// least αm(e^−½ − e^−1). Where that pays, the run is never best. Elsewhere m is small, so that L soon grows
/// hopeless.</item>
/// <item>Hopeless, L &gt; 40. The last term is lost in rounding, so the best start is the least in a sliding window.
/// Such pools win only in a bare optimum, by missing positives.</item>
/// </list>
/// </remarks>
internal sealed class LongRuns(SortedRuns runs, SortedRisks samples, Tariff tariff)
{
    private const double Light = 1;
    private const double Head = 0.5;
    private const double Hopeless = 40;

    private readonly Charge perSample = tariff.Part(poolSize: 2, size: 1);
    private readonly int[] lightEnds = LastEnds(samples, tariff.Cap, Light);
    private readonly int[] headEnds = LastEnds(samples, tariff.Cap, Head);
    private readonly int[] hopefulEnds = LastEnds(samples, tariff.Cap, Hopeless);

    /// <summary>Starts of light runs, each with the first end for which it is the best.</summary>
    private readonly List<(int Start, int From)> light = [];
    private int firstLight;

    /// <summary>Starts within the cap, ascending both in rank and in what a hopeless run from them costs.</summary>
    private readonly List<(int Start, double Cost)> window = [];
    private int firstInWindow;

    /// <summary>Takes up a start whose own cost is final, and completes the end two samples on.</summary>
    public void Advance(int start)
    {
        var end = start + 2;
        if (end > samples.Count)
            return;
        OfferLight(start, end);
        OfferHeavy(start);
        OfferHopeless(start, end);
    }

    /// <summary>For each start, the last end of a run within the cap and a load.</summary>
    private static int[] LastEnds(SortedRisks samples, int cap, double load)
    {
        var ends = new int[samples.Count];
        for (int start = 0, end = 0; start < ends.Length; start++)
        {
            end = Math.Max(end, start);
            while (end < samples.Count && end - start < cap && samples.Load(start, end + 1) <= load)
                end++;
            ends[start] = end;
        }

        return ends;
    }

    private void OfferLight(int start, int end)
    {
        var from = end;
        while (light.Count > firstLight)
        {
            var earliest = Math.Max(light[^1].From, end);
            from = Takeover(light[^1].Start, start, earliest);
            if (from > earliest)
                break;
            light.RemoveAt(light.Count - 1);
        }

        light.Add((start, from));
        while (firstLight + 1 < light.Count && light[firstLight + 1].From <= end)
            firstLight++;
        if (end <= lightEnds[light[firstLight].Start])
            runs.Offer(light[firstLight].Start, end);
    }

    /// <summary>The first end at which a later start is as good as an earlier, or that is not light.</summary>
    private int Takeover(int earlier, int later, int low)
    {
        var high = lightEnds[earlier] + 1;
        if (low >= high || IsAsGood(low))
            return low;
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            if (IsAsGood(middle))
                high = middle;
            else
                low = middle;
        }

        return high;

        bool IsAsGood(int end) => runs.Through(later, end) <= runs.Through(earlier, end);
    }

    private void OfferHeavy(int start)
    {
        var head = headEnds[start] - start;
        var splitPays = head > 1 && perSample.PerCleanPool * head * (Math.Exp(-Head) - Math.Exp(-Light)) > 1;

        // The split must leave two samples to make the other pool.
        var lastEnd = splitPays ? Math.Min(headEnds[start] + 1, hopefulEnds[start]) : hopefulEnds[start];
        var firstEnd = Math.Max(lightEnds[start], start + SortedRuns.ShortRun) + 1;
        if (firstEnd <= lastEnd)
            runs.OfferAll(start, firstEnd, lastEnd);
    }

    private void OfferHopeless(int start, int end)
    {
        var eachSample = tariff.FirstRound(1) - tariff.FirstRound(0) + perSample.Fixed;
        var cost = runs.Before(start) - eachSample * start - perSample.PerRisk * samples.Risk(0, start);
        while (window.Count > firstInWindow && window[^1].Cost >= cost)
            window.RemoveAt(window.Count - 1);
        window.Add((start, cost));
        while (end - window[firstInWindow].Start > tariff.Cap)
            firstInWindow++;
        runs.Offer(window[firstInWindow].Start, end);
    }
}

using PoolCut.Comparisons.Searching;
using PoolCut.CutPoints;
using PoolCut.Notices;

namespace PoolCut.Comparisons;

/// <summary>Chooses the notices of a comparison.</summary>
internal static class Caveats
{
    public static List<Notice> Of(Pair pair, Scout scout, List<Stretch> stretches)
    {
        List<Notice> notices = [];
        if ((pair.First.Obstacle ?? pair.Second.Obstacle) is { } obstacle)
            notices.Add(new OnlyOneMeetsLimits(obstacle));

        // A size that runs away does so at high prevalences, so the top of each stretch is the place to look.
        var tops = stretches.Where(stretch => stretch.Verdict != Verdict.Neither)
            .Select(stretch => scout.At(stretch.To))
            .ToList();
        if (tops.Exists(top => top.First is { IsLargestTried: true, Pays: true }))
            notices.Add(Runaway(pair.First));
        if (!pair.IsOneProcedure && tops.Exists(top => top.Second is { IsLargestTried: true, Pays: true }))
            notices.Add(Runaway(pair.Second));

        var onRange = stretches.FindAll(stretch => stretch.Status == ProofStatus.ProvedOnRange);
        if (onRange.Count > 0)
            notices.Add(new ComparisonProvedOnRange(onRange.Min(stretch => stretch.ProvedUpTo)));
        var open = stretches.FindAll(stretch => stretch.Status == ProofStatus.Estimated);
        if (open.Count > 0)
            notices.Add(new ComparisonUnproved(open.Count, open[0].From, open[^1].To));

        var paysPastUngar = stretches.Exists(stretch =>
            stretch.To > Ungar.CutPoint && stretch.Verdict is Verdict.First or Verdict.Second or Verdict.Tie);
        if (paysPastUngar && pair.IsBoundByUngar)
            notices.Add(new BeatsUngar());
        if (pair.Work.HasTimedOut || scout.Work.HasTimedOut)
            notices.Add(new StoppedByClock(pair.Work.Guard));
        return notices;
    }

    private static BestSizeRunsAway Runaway(Contender contender) =>
        new(contender.Procedure, ByMissing: !contender.Conditions.Assay.NeverMisses);
}

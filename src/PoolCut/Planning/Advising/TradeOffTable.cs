using PoolCut.Planning.Hierarchies;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>Picks the designs that are shown beside the advised one, and says what holds each back.</summary>
internal sealed class TradeOffTable(Rules rules, Ranking ranking, double p)
{
    /// <summary>Twice the cap is enough for the next size of every procedure, halving included.</summary>
    private const int Widening = 2;

    /// <summary>The ranking under a higher cap on the pool size.</summary>
    private Ranking Wider => field ??= new(rules with { MaxPool = WiderCap }, p);

    private int WiderCap =>
        (int)Math.Min((long)Widening * rules.MaxPool, rules.Conditions.Assay.LargestPool ?? int.MaxValue);

    public (IReadOnlyList<TradeOff> All, TradeOff? Advised) Rows()
    {
        // A procedure that runs one test at a time gains a little from each of hundreds of rounds.
        var mostRounds = Math.Max(TreeSearch.MostRounds, ranking.Winner?.Rounds ?? 0);
        var entrants = ranking.ByRounds.FindAll(entrant => entrant.Rounds <= mostRounds);
        if (!entrants.Exists(IsDorfman) && PlainDorfman() is { } dorfman)
            entrants.Insert(0, dorfman);

        var rows = entrants.ConvertAll(entrant => new TradeOff(entrant, rules, BarredBy(entrant), IsOnCap(entrant)));
        return (rows, ranking.Advised is { } advised ? rows[entrants.IndexOf(advised)] : null);
    }

    private static bool IsDorfman(Entrant entrant) => entrant.Workload.Design.Procedure == Procedure.Dorfman;

    /// <summary>The cheapest that keeps the floor, or else the cheapest of those that come nearest to it.</summary>
    private Entrant? PlainDorfman()
    {
        var largest = Math.Min(rules.MaxPool, Procedure.Dorfman.Model.LargestSearchedN);
        var designs = Enumerable.Range(2, largest - 1).Select(n => new Design(Procedure.Dorfman, n));
        var workloads = new SizeFamily(designs, rules).Finalists(p);
        var all = workloads.Select(each => new Entrant(each, each.Ranked(p))).ToList();
        if (all.Count == 0)
            return null;
        var floor = Math.Min(0, all.Max(Spare));
        return Ranking.Cheapest(all.Where(each => SensitivityFloor.Margin(Spare(each), floor) >= 0));

        double Spare(Entrant entrant)
        {
            var (worst, least) = rules.Tightest(entrant.Ranked);
            return worst - least;
        }
    }

    private AdviceRule BarredBy(Entrant entrant)
    {
        if (rules.Margin(entrant.Ranked) < 0)
            return AdviceRule.EverySampleKeepsFloor;
        if (entrant == ranking.Winner)
            return ranking.Advised is null ? AdviceRule.SavesEnough : AdviceRule.None;

        var pays = entrant.Ranked.Saving > PayingOutlook.SavingRounding;
        if (!pays && entrant.Workload.Evaluate(p).Saving > PayingOutlook.SavingRounding)
            return AdviceRule.MissesEarnNothing;

        var isCheaper = ranking.Winner is { } winner ? entrant.IsCheaperThan(winner) : pays;
        return isCheaper && entrant.Rounds > Rules.FreeRounds ? AdviceRule.RoundsEarnTheirPlace : AdviceRule.None;
    }

    /// <summary>Whether a larger pool would do better, with the same procedure and no more rounds.</summary>
    private bool IsOnCap(Entrant entrant)
    {
        var pool = entrant.Ranked.LargestPool;
        if (rules.Batch <= rules.MaxPool || Widening * pool <= rules.MaxPool)
            return false;
        if (rules.Scope.IsCappedByDilution)
            return pool == rules.MaxPool;

        var procedure = entrant.Workload.Design.Procedure.Name;
        return Wider.Passing.Exists(other => other.Workload.Design.Procedure.Name == procedure
            && other.Rounds <= entrant.Rounds
            && other.IsCheaperThan(entrant));
    }
}

using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>A design as a laboratory would run it: its full cohorts, and what tests the samples left over.</summary>
/// <param name="lots">The design's own first. Without a batch it is the only one, and counts one cohort.</param>
/// <param name="rules">The conditions under which it is evaluated.</param>
internal sealed class Workload(IReadOnlyList<Lot> lots, Rules rules)
{
    public Design Design => lots[0].Design!;

    public IReadOnlyList<Lot> Lots => lots;

    /// <summary>The design with its own way of testing a part-filled cohort. It must fit the batch.</summary>
    public static Workload Of(Design design, Rules rules) =>
        new(rules.Batch is { } batch ? Lot.Filling(design, batch) : [new(design, Count: 1)], rules);

    /// <summary>What it really spends and finds.</summary>
    public Evaluation Evaluate(double p) => Evaluate(p, rules.Conditions);

    /// <summary>
    /// What it is ranked on: what it would spend if no test missed, with the positives it really finds.
    /// </summary>
    public Evaluation Ranked(double p)
    {
        var real = Evaluate(p);
        if (rules.Conditions.Assay.NeverMisses)
            return real;
        var rates = Evaluate(p, rules.WithoutMisses).Rates.FindingAs(real.Rates);
        return new(rates, p, rules.Conditions, real.Items, real.Rounds, real.LargestPool)
        {
            WorstPlace = real.WorstPlace,
        };
    }

    /// <summary>Where it really beats testing one by one.</summary>
    public PayingOutlook Outlook()
    {
        var paying = lots.Count == 1
            ? BreakEvenSearch.Ranges(Design.Procedure.Model.PaysLike(Design), rules.Conditions, rules.Cancellation)
            : BreakEvenSearch.Ranges(Design, p => 1 - Evaluate(p).Saving, rules.Cancellation);
        return new(paying, Evaluate);
    }

    private Evaluation Evaluate(double p, Conditions conditions)
    {
        if (lots is [{ Count: 1 } only])
            return Evaluate(only, p, conditions);

        var items = lots.Sum(lot => lot.Items);
        var parts = lots.Select(lot => (Share: lot.Items / items, Result: Evaluate(lot, p, conditions))).ToList();
        var rates = Rates<Real>.Zero;
        foreach (var (share, result) in parts)
            rates += (Real)share * result.Rates;

        // The shares may not add up to exactly 1, and a miss must not come of that.
        if (conditions.Assay.NeverMisses)
            rates = rates with { Sensitivity = 1 };

        var rounds = parts.Max(part => part.Result.Rounds);
        return new(rates, p, conditions, items, rounds, largestPool: parts.Max(part => part.Result.LargestPool))
        {
            WorstPlace = disease => parts.Min(part => part.Result.WorstSensitivityFor(disease)),
            Unexplained = () => parts.Sum(part => part.Share * part.Result.UnexplainedPoolsPerItem),
        };
    }

    private Evaluation Evaluate(Lot lot, double p, Conditions conditions) => lot.Design is { } design
        ? design.Procedure.Evaluate(design.N, p, conditions, rules.Cancellation)
        : Evaluation.OneByOne(p, conditions);
}

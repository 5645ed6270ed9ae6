using PoolCut.CutPoints.Proving;
using PoolCut.Laboratory;

namespace PoolCut.CutPoints;

/// <summary>The solver's warnings: why an answer is missing or unproved, and what a failed assumption means for it.</summary>
internal static class Explanations
{
    private const string BeatsUngar = "That beats Ungar's bound, above which no procedure with a perfect test saves anything. "
        + "The formula is probably mistyped, or --min-n admits sizes for which it does not hold.";

    public static string NeverSaves(Problem problem, double? provedUpTo, double minP, bool onlyWhole)
    {
        var certainty = provedUpTo is not { } max ? "This was searched for, not proved."
            : max >= Math.Floor(problem.Sizes.Max) ? $"This is proved for p ≥ {Words.Number(Math.Max(minP, Supremum.LeastPrevalence))}."
            : $"This is proved only for n up to {Words.Number(max)}.";
        if (onlyWhole)
            return $"There is no discrete cut-point: it saves only at sizes between whole numbers, never at a whole one. {certainty}";
        return problem.Conditions == Conditions.Ideal
            ? $"There is no cut-point, because it never saves: t ≥ 1 at every size and every prevalence up to UCP. {certainty} "
                + "Check that the formula gives tests per item; for tests per cohort use --mean."
            : $"There is no cut-point, because it never saves under these conditions, at any size or prevalence. {certainty}";
    }

    public static string AlwaysSaves(Problem problem, Supremum found)
    {
        if (found.Top < Problem.AlmostOne)
            return "There is no cut-point: the formula still saves at UCP, and is undefined somewhere above it.";
        if (problem.HasPerfectTest)
            return "There is no cut-point, because the formula always saves: some size has t < 1 even where p is above 0.999.";
        var conditions = problem.Conditions;
        string?[] remedies =
        [
            conditions.MaxPool is null ? "cap the pool with --max-pool" : "lower --max-pool",
            conditions.Assay.Dilution is null ? null : $"{(conditions.MinSensitivity is null ? "set" : "raise")} --min-sensitivity",
            conditions.Objective == Objective.PerDetection ? null : "count the cost per positive found with --objective per-detection",
        ];
        return "There is no cut-point: with sensitivity below 1, a large enough pool saves tests even when nearly every item is positive, "
            + $"by missing positives. To get one, {string.Join(", ", remedies.OfType<string>())}, or price a miss with --false-negative-cost."
            + (conditions.Assay.Dilution is null ? " --min-sensitivity bounds the pool only where sensitivity falls with its size, as with --dilution." : "");
    }

    public static string Unproved(Problem problem, bool whole, Sizes? covered)
    {
        var which = whole ? "discrete" : "continuous";
        if (covered is null)
            return $"The {which} cut-point is an estimate: the search could not rule out a size that pays at a higher prevalence.";
        return $"The {which} cut-point is proved only for n up to {Words.Number(covered.Max)}; a larger size could pay at a higher prevalence."
            + (problem.Excess.Formula is null && problem.Sizes.IsUnbounded ? " A limit that bounds n, such as --max-rounds, closes that gap." : "");
    }

    public static IEnumerable<string> OfAssumptions(Problem problem, Assumption[] assumptions, CutPoint? cutPoint)
    {
        if (assumptions[2].Witness is { } falling)
        {
            yield return $"(M2) fails: {falling.Explanation} The proof of a cut-point does not need (M2), but a size that pays at one "
                + "prevalence need not pay at every lower one." + (problem.HasPerfectTest ? " Check the formula." : "");
        }

        if (assumptions[3].Witness is { } atUngar)
        {
            yield return $"(M3) fails: {atUngar.Explanation} " + (
                !problem.HasPerfectTest ? "Ungar's bound holds only for a perfect test, so all of 0 < p < 1 was searched."
                : cutPoint?.Upper < Ungar.CutPoint ? "It only breaks even there, so the cut-point stands."
                : cutPoint?.Lower <= Ungar.CutPoint ? "It pays right up to Ungar's bound, which is the best that any procedure can do."
                : BeatsUngar);
        }
        else if (problem.HasPerfectTest && cutPoint?.Lower > Ungar.CutPoint)
        {
            yield return "It still saves at UCP. " + BeatsUngar;
        }

        if (assumptions[4].Witness is { } useless && cutPoint is not null)
            yield return $"(M4) fails: {useless.Explanation} The cut-point stands, since it is about the sizes that do pay.";
        foreach (var assumption in assumptions)
        {
            if (assumption.Status == AssumptionStatus.Undecided)
                yield return $"({assumption.Name}) was neither proved nor refuted. The status of a cut-point does not rest on it.";
        }
    }
}

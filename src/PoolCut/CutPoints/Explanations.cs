using PoolCut.Notices;
using PoolCut.Procedures;

namespace PoolCut.CutPoints;

/// <summary>Chooses an analysis's notices, so that they agree with one another and with its numbers.</summary>
internal static class Explanations
{
    /// <summary>Why a cut-point is missing or unproved.</summary>
    public static List<Notice> OfScales(
        Problem problem, ScaleResult? real, ScaleResult? whole, Assumption[] assumptions)
    {
        List<Notice> notices = [];
        if (problem.DiscreteReason is { } reason)
            notices.Add(new NoContinuousCutPoint(reason, IsM1Refuted: assumptions is [_, { Witness: not null }, ..]));

        if (real?.Outcome == CutPointOutcome.AlwaysSaves && whole is { Outcome: not CutPointOutcome.AlwaysSaves })
            notices.Add(new AlwaysSavesBetweenWholeSizes());
        else
            notices.AddRange(real?.Notices ?? []);

        // What was said of all real sizes covers the whole ones.
        var isCovered = whole?.CutPoint is null && whole?.Outcome == real?.Outcome && real?.CutPoint is null;
        var realSizesSave = real is { CutPoint: not null } or { Outcome: CutPointOutcome.AlwaysSaves };
        if (whole?.Notices is [NeverSaves never] && real is not null && !isCovered)
            notices.Add(new NoWholeSizeSaves(realSizesSave, never.LeastP));
        else if (whole is not null && !isCovered)
            notices.AddRange(whole.Notices);
        var isUncappedDorfman = problem.Procedure == Procedure.Dorfman && problem.Sizes.IsUnbounded;
        if (problem.Conditions.Correlation is > 0 and var correlation && isUncappedDorfman)
        {
            var isPlain = problem.HasPerfectTest && problem.Conditions.WeighsTestsAlone;
            notices.Add(new HugePoolsSaveLittle(isPlain ? correlation / (1 - correlation) : null));
        }

        return notices;
    }

    /// <summary>What a failed assumption means for the answer.</summary>
    public static List<Notice> OfAssumptions(Problem problem, Assumption[] assumptions, CutPoint? cutPoint)
    {
        if (problem.AssumedSizes.IsEmpty)
            return [new NoSizeAboveLeast(problem.C.Nearest)];

        List<Notice> notices = [];
        if (assumptions[2].Witness is { } falling)
            notices.Add(new M2Fails(falling.Finding, problem.IsBoundByUngar));

        if (assumptions[3].Witness is { } atUngar)
            notices.Add(new M3Fails(atUngar.Finding, MeaningOfM3(problem, atUngar, cutPoint)));
        else if (problem.IsBoundByUngar && cutPoint?.Lower > Ungar.CutPoint)
            notices.Add(new BeatsUngar());

        if (assumptions[4].Witness is { } useless && cutPoint is not null)
            notices.Add(new M4Fails(useless.Finding));
        foreach (var assumption in assumptions)
        {
            if (assumption.Status == AssumptionStatus.Undecided)
                notices.Add(new AssumptionUndecided(assumption.Name));
        }

        return notices;
    }

    private static M3Meaning MeaningOfM3(Problem problem, Witness witness, CutPoint? cutPoint)
    {
        if (problem.Conditions.Correlation > 0)
            return M3Meaning.Clusters;
        if (!problem.HasPerfectTest)
            return M3Meaning.ImperfectTest;
        if (witness.Finding is not BreaksEvenAtUngar || cutPoint?.Lower > Ungar.CutPoint)
            return M3Meaning.BeatsUngar;
        var reachesUngar = cutPoint is { Range: not null } && cutPoint.Upper >= Ungar.CutPoint;
        return reachesUngar ? M3Meaning.ReachesUngar : M3Meaning.BreaksEven;
    }
}

using PoolCut.CutPoints;
using PoolCut.Procedures;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.CutPoints;

/// <summary>A cut-point analysis in a sentence or two, which claim no more than its statuses do.</summary>
internal static class CutPointSummary
{
    private const int DigitsOfPrevalence = 4, DigitsOfSize = 7;

    /// <param name="procedure">The procedure.</param>
    /// <param name="analysis">Null if a pole rules the cut-points out.</param>
    public static string Of(Procedure procedure, CutPointAnalysis? analysis) => Of(NameOf(procedure), analysis);

    /// <param name="name">The subject of the first sentence.</param>
    /// <param name="analysis">Null if a pole rules the cut-points out.</param>
    public static string Of(string name, CutPointAnalysis? analysis)
    {
        return (analysis?.Continuous, analysis?.Discrete) switch
        {
            ({ } real, { } whole) => $"{OfWholeSizes(name, whole)} With n taken as real, {OfRealSizes(real)}.",
            (null, { } whole) => OfWholeSizes(name, whole),
            ({ } real, null) when analysis!.IsProved =>
                $"{name} has a cut-point only with n taken as real: {Stated(real)}.",
            ({ } real, null) =>
                $"{name} has no known cut-point for whole n. With n taken as real, {OfRealSizes(real)}.",
            _ => OfNone(name, analysis?.Outcome),
        };
    }

    /// <summary>Where no cut-point was found. The outcome is null if a pole rules one out.</summary>
    public static string OfNone(string name, CutPointOutcome? outcome) => outcome switch
    {
        null => $"{name} has no cut-point: it is not defined for every size and prevalence.",
        CutPointOutcome.AlwaysSaves => $"{name} has no cut-point: some size uses fewer tests even at the "
            + "highest prevalence. See the warning.",
        CutPointOutcome.NeverSaves => $"{name} has no cut-point: it never saves. See the warning.",
        _ => $"{name} may or may not have a cut-point: that is undecided. See the warning.",
    };

    /// <summary>A procedure that is called after a person takes no article.</summary>
    public static string NameOf(Procedure procedure)
    {
        if (procedure.Definition is not null)
            return "This procedure";
        Procedure[] afterPeople = [Procedure.Dorfman, Procedure.ModifiedDorfman, Procedure.Sterrett];
        return Array.IndexOf(afterPeople, procedure) >= 0
            ? procedure.Title + " pooling"
            : $"The {procedure.Title.ToLowerInvariant()} procedure";
    }

    private static string OfWholeSizes(string name, CutPoint cut) => cut.Status == ProofStatus.Estimated
        ? $"{name} pays at prevalences as high as {Stated(cut)}."
        : $"{name} stops paying above a prevalence of {Stated(cut)}.";

    private static string OfRealSizes(CutPoint cut) =>
        $"the cut-point is {(cut.Status == ProofStatus.Estimated ? "at least " : "")}{Stated(cut)}";

    private static string Stated(CutPoint cut) => $"{Show.Percent(cut.Value, DigitsOfPrevalence)} {Standing(cut)}";

    /// <summary>Where it lies and how sure it is, in brackets.</summary>
    public static string Standing(CutPoint cut)
    {
        var place = cut.Location switch
        {
            CutPointLocation.Everywhere => "the same for every n",
            CutPointLocation.Infinity => "as n grows without bound",
            _ when cut.N is null => "at a size that is undecided",
            _ => $"at n = {Show.Number(cut.N, DigitsOfSize)}",
        };
        if (cut.Parameters is { } parameters)
            place += $", with {parameters.InWords()}";
        var certainty = cut.Status switch
        {
            ProofStatus.Proved => "proved",
            ProofStatus.ProvedOnRange when !cut.Range!.ReachesTop => "proved only on a range",
            ProofStatus.ProvedOnRange => $"proved only for n up to {Show.Number(cut.Range!.MaxN)}",
            _ => "where it stops is undecided",
        };
        return $"({place}; {certainty})";
    }
}

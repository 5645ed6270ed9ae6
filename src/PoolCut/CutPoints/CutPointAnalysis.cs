namespace PoolCut.CutPoints;

/// <summary>A procedure's cut-points, with the assumptions of the method checked.</summary>
public sealed class CutPointAnalysis
{
    internal CutPointAnalysis(CutPoint? continuous, CutPoint? discrete, bool? roundingRuleAgrees, Assumption[] assumptions, string[] warnings) =>
        (Continuous, Discrete, RoundingRuleAgrees, Assumptions, Warnings) = (continuous, discrete, roundingRuleAgrees, assumptions, warnings);

    /// <summary>Over real sizes; null where there is none, and a warning then says why.</summary>
    public CutPoint? Continuous { get; }

    /// <summary>Over whole sizes; null where there is none, and a warning then says why.</summary>
    public CutPoint? Discrete { get; }

    /// <summary>The type of the bifurcation. Without a continuous cut-point, only a flat curve has one.</summary>
    public Bifurcation? Bifurcation => Continuous?.Location switch
    {
        null => Discrete?.Location == CutPointLocation.Everywhere ? CutPoints.Bifurcation.B0 : null,
        CutPointLocation.Everywhere => CutPoints.Bifurcation.B0,
        CutPointLocation.Interior => CutPoints.Bifurcation.B2,
        _ => CutPoints.Bifurcation.B1,
    };

    /// <summary>Whether the paper's rule, to round the continuous size down and up, finds the discrete cut-point; null without both.</summary>
    public bool? RoundingRuleAgrees { get; }

    /// <summary>(M0) to (M4), in order.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; }

    /// <summary>Sentences on what is missing, unproved or suspect.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Without a cut-point, whether that is because some size always pays, and not because none does.</summary>
    internal bool AlwaysSaves { get; init; }

    /// <summary>Whether there is a cut-point, and each that there is has been proved for all sizes.</summary>
    public bool IsProved => (Continuous ?? Discrete) is not null
        && Continuous?.Status is null or ProofStatus.Proved && Discrete?.Status is null or ProofStatus.Proved;
}

/// <summary>The types of the paper's Proposition 2.2.</summary>
public enum Bifurcation
{
    /// <summary>Every size breaks even at the same prevalence.</summary>
    B0,

    /// <summary>The last fixed point leaves through an end of the range of sizes.</summary>
    B1,

    /// <summary>Two fixed points merge and vanish.</summary>
    B2,
}

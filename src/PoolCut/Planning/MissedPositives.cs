using PoolCut.Procedures;

namespace PoolCut.Planning;

/// <summary>A positive that a pool's test misses is never retested, which passes for a saving.</summary>
internal static class MissedPositives
{
    /// <summary>The tests per item that a design would need in addition if no test missed a positive.</summary>
    public static double TestsSaved(Design design, Evaluation evaluation)
    {
        var conditions = evaluation.Conditions;
        if (conditions.Assay.NeverMisses)
            return 0;
        var withoutMisses = conditions with { Assay = conditions.Assay.WithoutMisses() };
        var rates = design.Procedure.Model.Numbers(design.N, evaluation.Prevalence, withoutMisses);
        return Math.Max(0, rates.Tests.Value - evaluation.TestsPerItem);
    }
}

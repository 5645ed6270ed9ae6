namespace PoolCut.CutPoints;

/// <summary>The sizes and prevalences that a proof covers.</summary>
public sealed class ProofRange
{
    private readonly Proving.Sizes sizes;

    internal ProofRange(Proving.Sizes sizes, double minP, double maxP) =>
        (this.sizes, MinP, MaxP) = (sizes, minP, maxP);

    /// <summary>The least size. The assumptions are about sizes above c, and leave c itself out.</summary>
    public double MinN => sizes.Min;

    /// <summary>The largest size; infinite if there is none.</summary>
    public double MaxN => sizes.Max;

    /// <summary>The least prevalence; 0 stands for every p &gt; 0.</summary>
    public double MinP { get; }

    /// <summary>The highest prevalence.</summary>
    public double MaxP { get; }

    /// <summary>Whether only whole sizes are covered.</summary>
    public bool WholeNumbersOnly => sizes.Whole;

    /// <summary>In words, such as "n ≥ 2, 0 &lt; p ≤ UCP".</summary>
    public override string ToString()
    {
        var n = (WholeNumbersOnly && MinN < MaxN ? "whole " : "") + sizes;
        var top = MaxP > 0.99 ? "< 1" : "≤ UCP";
        return $"{n}, {(MinP == MaxP ? "p = UCP" : MinP == 0 ? $"0 < p {top}" : $"{Words.Number(MinP)} ≤ p {top}")}";
    }
}

using PoolCut.Proofs;

namespace PoolCut.CutPoints;

/// <summary>The sizes and prevalences that a proof covers.</summary>
public sealed class ProofRange
{
    private readonly Region region;

    internal ProofRange(Region region) => this.region = region;

    /// <summary>The least size. The assumptions are about sizes above c, and leave c itself out.</summary>
    public double MinN => region.Sizes.From.Nearest;

    /// <summary>The largest size; infinite if there is none.</summary>
    public double MaxN => region.Sizes.To.Nearest;

    /// <summary>The least prevalence; 0 stands for every p &gt; 0.</summary>
    public double MinP => region.Prevalences.From.Nearest;

    /// <summary>The highest prevalence.</summary>
    public double MaxP => region.Prevalences.To.Nearest;

    /// <summary>Whether only whole sizes are covered.</summary>
    public bool WholeNumbersOnly => region.Sizes.IsWhole;

    internal Region Region => region;

    /// <summary>Whether it leaves out no higher prevalence that matters.</summary>
    internal bool ReachesTop => Problem.IsTop(region.Prevalences.To);

    private string Top => MaxP switch
    {
        Problem.AlmostOne => "< 1",
        _ when MaxP == Ungar.CutPoint => "≤ UCP",
        _ => $"≤ {Words.Exact(MaxP)}",
    };

    private string Prevalences => MinP switch
    {
        0 => $"0 < p {Top}",
        _ when MinP == Ungar.CutPoint => "p = UCP",
        _ => $"{Words.Exact(MinP)} ≤ p {Top}",
    };

    /// <summary>In words, such as "n ≥ 2, 0 &lt; p ≤ UCP".</summary>
    public override string ToString() =>
        $"{(WholeNumbersOnly && MinN < MaxN ? "whole " : "")}{region.Sizes.InWords()}, {Prevalences}";
}

using PoolCut.CutPoints.Searching;
using PoolCut.Proofs;

namespace PoolCut.CutPoints;

/// <summary>The prevalence above which no size of a procedure pays.</summary>
public sealed partial class CutPoint
{
    /// <summary>
    /// Reads the bounds and the status off two facts, after checking that they are about the problem.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="domain">All its sizes on this scale, and the prevalences that were looked at.</param>
    /// <param name="peak">Holds the fact that some size pays.</param>
    /// <param name="noSaving">
    /// That the first sizes, or all, do not pay at any higher prevalence; null if unknown.
    /// </param>
    /// <param name="location">Where the peak lies.</param>
    internal CutPoint(Problem problem, Region domain, Peak peak, Fact? noSaving, CutPointLocation location)
    {
        var paying = new Region(peak.Saving.Region.Sizes, Extent.Around(peak.Lower));
        var isAmongSizes = domain.Sizes.Contains(paying.Sizes);
        Require(isAmongSizes && peak.Saving.Shows(problem.Excess, paying, Signs.Negative));
        Lower = peak.Lower;
        Location = location;
        N = location is CutPointLocation.Infinity or CutPointLocation.Everywhere || double.IsInfinity(peak.N)
            ? null
            : peak.N;

        if (noSaving is not null)
        {
            var covered = domain.Sizes.UpTo(noSaving.Region.Sizes.To);
            var above = new Extent(Extent.Around(peak.Upper).From, noSaving.Region.Prevalences.To);
            Require(above.To >= domain.Prevalences.To);
            Require(noSaving.Shows(problem.Excess, new(covered, above), problem.NoSaving));
            Upper = peak.Upper;
            Range = new(domain.WithSizes(covered));
            var isWhole = covered.Contains(domain.Sizes) && Range.ReachesTop;
            Status = isWhole ? ProofStatus.Proved : ProofStatus.ProvedOnRange;
        }

        Value = Math.Clamp(peak.Value, Lower, Upper);
    }

    /// <summary>The best floating-point value, between <see cref="Lower"/> and <see cref="Upper"/>.</summary>
    public double Value { get; }

    /// <summary>A prevalence at which some size saves. This is proved whatever the status.</summary>
    public double Lower { get; }

    /// <summary>
    /// From this prevalence on no size saves, as far as <see cref="Range"/> says. For an estimate no such prevalence is
    /// known, and it is 1.
    /// </summary>
    public double Upper { get; } = 1;

    /// <summary>The size at which it lies, found in floating point; null at infinity and for a flat curve.</summary>
    public double? N { get; }

    /// <summary>Where it lies among the sizes.</summary>
    public CutPointLocation Location { get; }

    /// <summary>How much of the enclosure is proved.</summary>
    public ProofStatus Status { get; } = ProofStatus.Estimated;

    /// <summary>What the proof covers; null for an estimate.</summary>
    public ProofRange? Range { get; }

    private static void Require(bool follows)
    {
        if (!follows)
            throw new InvalidOperationException("A cut-point does not follow from its facts.");
    }
}

/// <summary>Where the break-even curve is highest.</summary>
public enum CutPointLocation
{
    /// <summary>Between the ends.</summary>
    Interior,

    /// <summary>At the least size, the paper's c.</summary>
    LowerBound,

    /// <summary>At the largest size that the limits allow.</summary>
    UpperBound,

    /// <summary>In the limit of large sizes.</summary>
    Infinity,

    /// <summary>The curve is flat to within the enclosure.</summary>
    Everywhere,

    /// <summary>The enclosures do not tell these places apart, as when an end ties with a peak inside.</summary>
    Undecided,
}

/// <summary>How far a result is proved.</summary>
public enum ProofStatus
{
    /// <summary>For every size of the procedure.</summary>
    Proved,

    /// <summary>For the stated range only; beyond it, some size could pay at a higher prevalence.</summary>
    ProvedOnRange,

    /// <summary>Found by search only.</summary>
    Estimated,
}

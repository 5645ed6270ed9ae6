namespace PoolCut.CutPoints;

/// <summary>The prevalence above which no size of a procedure pays.</summary>
public sealed class CutPoint
{
    internal CutPoint(double value, double lower, double upper, double? n, CutPointLocation location, ProofStatus status, ProofRange? range) =>
        (Value, Lower, Upper, N, Location, Status, Range) = (value, lower, upper, n, location, status, range);

    /// <summary>The best floating-point value, between <see cref="Lower"/> and <see cref="Upper"/>.</summary>
    public double Value { get; }

    /// <summary>A prevalence at which some size saves. This is proved whatever the status, given that the formula is defined there.</summary>
    public double Lower { get; }

    /// <summary>From this prevalence on no size saves, as far as <see cref="Status"/> and <see cref="Range"/> say.</summary>
    public double Upper { get; }

    /// <summary>The size at which it lies, found in floating point; null at infinity and for a flat curve.</summary>
    public double? N { get; }

    /// <summary>Where it lies among the sizes.</summary>
    public CutPointLocation Location { get; }

    /// <summary>How much of the enclosure is proved.</summary>
    public ProofStatus Status { get; }

    /// <summary>What the proof covers; null for an estimate.</summary>
    public ProofRange? Range { get; }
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
}

/// <summary>How far a result is proved.</summary>
public enum ProofStatus
{
    /// <summary>For every size of the procedure.</summary>
    Proved,

    /// <summary>For the sizes of the stated range; a larger size could pay at a higher prevalence.</summary>
    ProvedOnRange,

    /// <summary>Found by search only.</summary>
    Estimated,
}

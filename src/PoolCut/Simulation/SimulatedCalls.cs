namespace PoolCut.Simulation;

/// <summary>How the calls for a disease came out.</summary>
public sealed class SimulatedCalls
{
    internal SimulatedCalls(long items, long positives, long found, long falsePositives)
    {
        Positives = positives;
        FalseNegatives = positives - found;
        FalsePositives = falsePositives;
        Sensitivity = positives > 0 ? (double)found / positives : null;
        Specificity = items > positives ? 1 - (double)falsePositives / (items - positives) : null;
    }

    /// <summary>The items that truly had it.</summary>
    public long Positives { get; }

    /// <summary>Those that were called negative for it.</summary>
    public long FalseNegatives { get; }

    /// <summary>The other items that were called positive for it.</summary>
    public long FalsePositives { get; }

    /// <summary>The share of its cases found; null if none was drawn.</summary>
    public double? Sensitivity { get; }

    /// <summary>The share of the other items cleared of it; null if none was drawn.</summary>
    public double? Specificity { get; }
}

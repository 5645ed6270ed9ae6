namespace PoolCut.Laboratory;

/// <summary>
/// How sensitivity falls with the size of a pool. Between listed sizes it is linear in the logarithm of the size, as the
/// shift in a PCR's cycle threshold is. A single item has sensitivity 1 unless listed. Nothing is assumed beyond the last size.
/// </summary>
public sealed class DilutionCurve
{
    /// <summary>The largest size that a table may list.</summary>
    public const int MaxSize = 1_000_000;

    private readonly int[] sizes;
    private readonly double[] sensitivities;

    /// <summary>Creates the curve from points in any order.</summary>
    /// <exception cref="PoolCutException">A point is out of range, two disagree, or none is for a pool.</exception>
    public DilutionCurve(IEnumerable<(int Size, double Sensitivity)> points)
    {
        var table = new SortedDictionary<int, double>();
        foreach (var (size, sensitivity) in points)
        {
            if (size is < 1 or > MaxSize)
                throw new PoolCutException($"The dilution table lists a pool of {size}. Pool sizes run from 1 to {MaxSize:N0}.");
            if (sensitivity is not (>= 0 and <= 1))
                throw new PoolCutException($"The diluted sensitivity for pools of {size} is {sensitivity}. Use 0 to 1, or a % sign.");
            if (!table.TryAdd(size, sensitivity) && table[size] != sensitivity)
                throw new PoolCutException($"The dilution table gives pools of {size} two sensitivities. Keep one row for each size.");
        }

        table.TryAdd(1, 1);
        if (table.Count < 2)
            throw new PoolCutException("The dilution table lists no pool of 2 or more. Add rows of pool size and sensitivity.");
        (sizes, sensitivities) = ([.. table.Keys], [.. table.Values]);
    }

    /// <summary>The last size of the table.</summary>
    public int LargestSize => sizes[^1];

    /// <summary>The sensitivity for a pool of 1 to <see cref="LargestSize"/> items.</summary>
    public double At(int size)
    {
        if (size < 1 || size > LargestSize)
            throw new PoolCutException($"The dilution table covers pools of 1 to {LargestSize}, not of {size}. Extend it.");
        var index = Array.BinarySearch(sizes, size);
        if (index >= 0)
            return sensitivities[index];
        var (below, above) = (~index - 1, ~index);
        var share = Math.Log((double)size / sizes[below]) / Math.Log((double)sizes[above] / sizes[below]);
        return sensitivities[below] + share * (sensitivities[above] - sensitivities[below]);
    }
}

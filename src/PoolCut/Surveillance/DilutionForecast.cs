namespace PoolCut.Surveillance;

/// <summary>
/// The share of past positives that would still be detected in a pool of each size. Each halving of the concentration costs
/// a fixed number of cycles, so a sample is detected in a pool of n if Ct + cycles·log2(n) is at most the cut-off.
/// </summary>
public sealed class DilutionForecast
{
    /// <summary>The largest pool that is considered.</summary>
    public const int MaxSize = 100_000;

    private readonly int[] reaches;

    /// <summary>For each of the reaches, ascending, how many samples reach at least that far.</summary>
    private readonly long[] atLeast;

    /// <param name="samplesByReach">How many samples have each <see cref="Reach"/>.</param>
    internal DilutionForecast(IEnumerable<KeyValuePair<int, long>> samplesByReach)
    {
        var sorted = samplesByReach.OrderBy(pair => pair.Key).ToList();
        (reaches, atLeast) = ([.. sorted.Select(pair => pair.Key)], new long[sorted.Count + 1]);
        for (var i = sorted.Count - 1; i >= 0; i--)
            atLeast[i] = atLeast[i + 1] + sorted[i].Value;
        if (Samples == 0)
            throw new PoolCutException("There are no Ct values to predict from. Give at least one.");
    }

    /// <summary>How many Ct values the forecast rests on.</summary>
    public long Samples => atLeast[0];

    /// <summary>Forecasts from the Ct values of samples that were tested singly.</summary>
    /// <param name="cts">The Ct values of past positives.</param>
    /// <param name="cutoff">The greatest Ct that is called positive.</param>
    /// <param name="cyclesPerDoubling">The cycles lost when the pool doubles: 1 for a PCR of full efficiency.</param>
    public static DilutionForecast FromCts(IEnumerable<double> cts, double cutoff, double cyclesPerDoubling = 1)
    {
        Check(cutoff, cyclesPerDoubling);
        return new(cts.CountBy(ct =>
            IsCt(ct) ? Reach(ct, cutoff, cyclesPerDoubling) : throw new PoolCutException($"{ct} is not a Ct value."))
            .Select(pair => KeyValuePair.Create(pair.Key, (long)pair.Value)));
    }

    /// <summary>How many of the samples are still detected in a pool of this size, alone among negatives.</summary>
    public long Detected(int size) => size is >= 1 and <= MaxSize
        ? atLeast[Array.BinarySearch(reaches, size) is var i && i >= 0 ? i : ~i]
        : throw new PoolCutException($"The pool size must lie from 1 to {MaxSize}.");

    /// <summary>Their share of all the samples.</summary>
    public double Sensitivity(int size) => (double)Detected(size) / Samples;

    /// <summary>The largest pool, up to <see cref="MaxSize"/>, that keeps this share; null if not even single tests do.</summary>
    public int? LargestPool(double minSensitivity = 0.85) => minSensitivity is > 0 and <= 1
        ? reaches.Where(size => size >= 1 && Sensitivity(size) >= minSensitivity).Max(size => (int?)size)
        : throw new PoolCutException("The share to keep must be above 0 and at most 1, for example 85%.");

    internal static bool IsCt(double value) => value is > 0 and <= 100;

    internal static void Check(double cutoff, double cyclesPerDoubling)
    {
        if (!IsCt(cutoff))
            throw new PoolCutException("The cut-off must be a Ct value above 0 and at most 100, for example 37.");
        if (cyclesPerDoubling is not (> 0 and <= 10))
            throw new PoolCutException("The shift must be above 0 and at most 10 cycles for each doubling; full efficiency is 1.");
    }

    /// <summary>The largest pool in which a sample is detected; 0 if it is not even alone.</summary>
    internal static int Reach(double ct, double cutoff, double cyclesPerDoubling)
    {
        // A Ct that lands on the cut-off is detected. The allowance keeps 36.3 − 33.3 from falling short of 3 by rounding.
        return (int)Math.Min(MaxSize, Math.Pow(2, (cutoff - ct + 1e-12) / cyclesPerDoubling));
    }
}

using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>The results per item that are truly positive and truly negative: p and q, for one disease.</summary>
internal readonly record struct Load<T>(T Positives, T Negatives)
    where T : IScalar<T>
{
    /// <summary>
    /// Where there are several diseases, what false results are summed over. An expression must not go through their
    /// share of the negatives, of which there may be none.
    /// </summary>
    public Mix<T>? Mix { get; init; }

    /// <summary>The price of an item's false positive results.</summary>
    public T FalsePositives(Rates<T> rates, T price) =>
        Mix is { } mix ? price * mix.FalsePositives(rates) : price * rates.FalseAlarm * Negatives;

    /// <summary>An item's right negative results.</summary>
    public T Cleared(Rates<T> rates) =>
        Mix is { } mix ? Negatives - mix.FalsePositives(rates) : Negatives * (1 - rates.FalseAlarm);
}

using PoolCut.Laboratory;

namespace PoolCut.Planning.Advising;

/// <summary>
/// What holds at every prevalence of the evenly split hierarchies up to some size and number of rounds: which pools can
/// occur in each round, and how surely a positive gets through them. Rounds count from 0.
/// </summary>
internal sealed class EvenLadder
{
    private readonly EvenSplit[]?[] splits;

    public EvenLadder(Assay assay, int largest, int rounds)
    {
        PooledRounds = rounds - 1;
        SingleSensitivity = assay.SingleSensitivity;
        SingleFalseAlarm = 1 - assay.Specificity(assay.LastStage);
        splits = new EvenSplit[largest + 1][];
        Rungs = new Rung[PooledRounds];
        for (var round = 0; round < PooledRounds; round++)
        {
            Rungs[round] = NewRung(assay, round, largest);
            largest = (largest + 1) / 2;
        }
    }

    /// <summary>The rounds that may test a pool. The one after them tests single items only.</summary>
    public int PooledRounds { get; }

    public double SingleSensitivity { get; }

    public double SingleFalseAlarm { get; }

    /// <summary>One for each of the <see cref="PooledRounds"/>.</summary>
    public Rung[] Rungs { get; }

    /// <summary>The smallest pool of which an even split has a part of this size.</summary>
    public static int SmallestParent(int size) => 2 * size - 1;

    /// <summary>The splits worth trying for a pool that is tested in a given round.</summary>
    public ReadOnlySpan<EvenSplit> Splits(int round, int size)
    {
        var all = (splits[size] ??= EvenSplit.WorthTrying(size)).AsSpan();

        // The last split is into single items.
        return round == PooledRounds - 1 ? all[^1..] : all;
    }

    /// <summary>No positive gets through the tests that follow a pool of this round less surely than this.</summary>
    public double LeastFoundBelow(int round) =>
        Rungs.Skip(round + 1).Aggregate(SingleSensitivity, (least, rung) => least * rung.LeastSensitivity);

    private Rung NewRung(Assay assay, int round, int largest)
    {
        var sensitivity = new double[largest + 1];
        var mostPassed = new double[largest + 1];
        var least = 1.0;
        var bestParent = round == 0 ? 1.0 : 0;
        var parents = round == 0 ? [] : Rungs[round - 1].MostPassed;
        var parent = parents.Length - 1;
        for (var size = largest; size >= 2; size--)
        {
            for (; parent >= SmallestParent(size); parent--)
                bestParent = Math.Max(bestParent, parents[parent]);
            sensitivity[size] = assay.Sensitivity(round, size);
            mostPassed[size] = bestParent * sensitivity[size];
            least = Math.Min(least, sensitivity[size]);
        }

        return new(1 - assay.Specificity(round), sensitivity, least, mostPassed);
    }

    /// <summary>The pools of one round.</summary>
    /// <param name="FalseAlarm">The chance that a clean one reads positive.</param>
    /// <param name="Sensitivity">By size, from 2.</param>
    /// <param name="LeastSensitivity">Of all sizes.</param>
    /// <param name="MostPassed">By size, the best chance that a positive gets through it and all its ancestors.</param>
    internal sealed record Rung(double FalseAlarm, double[] Sensitivity, double LeastSensitivity, double[] MostPassed)
    {
        public int Largest => Sensitivity.Length - 1;
    }
}

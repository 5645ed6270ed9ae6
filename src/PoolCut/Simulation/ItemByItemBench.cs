using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.Simulation;

/// <summary>
/// Draws clusters or several diseases, one item at a time. The procedures that take them test neighbouring items
/// together, and call an item only by its own single test.
/// </summary>
internal sealed class ItemByItemBench(Protocol protocol, double p, Conditions conditions) : Bench(protocol)
{
    private readonly int diseases = conditions.Diseases?.Count ?? 1;

    /// <summary>The chances of an item's states; null for clusters.</summary>
    private readonly double[]? chances = conditions.Diseases?.At<Real>(p).ItemChances();

    /// <summary>By item, the diseases that it has.</summary>
    private readonly int[] states = new int[protocol.Items];

    private readonly Tally tally = new();
    private Xoshiro random;
    private int found;
    private int falsePositives;

    public override void RunBlock(int cohorts, Xoshiro stream)
    {
        random = stream;
        for (var cohort = 0; cohort < cohorts; cohort++)
        {
            var positives = DrawCohort();
            (found, falsePositives) = (0, 0);
            var handlings = RunProtocol();
            tally.Add(new(Protocol.Tests, Protocol.Rounds, handlings, positives, found, falsePositives), cohorts: 1);
        }
    }

    public override Tally Finish(CancellationToken cancellation) => tally;

    protected override bool ReadsPositive(Pool pool)
    {
        var held = 0;
        foreach (var state in states.AsSpan(pool.First, pool.Count))
            held |= state;
        var readsAny = false;
        for (var disease = 0; disease < diseases; disease++)
        {
            var assay = conditions.Assay.For(disease);
            var has = Diseases.Holds(held, disease);
            var reads = has
                ? random.Next() <= assay.Sensitivity(pool.Stage, pool.Count)
                : random.Next() > assay.Specificity(pool.Stage);
            if (reads && pool.Count == 1)
                Call(disease, isRight: has);
            readsAny |= reads;
        }

        return readsAny;
    }

    private void Call(int disease, bool isRight)
    {
        if (isRight)
        {
            found++;
            tally.ByDisease[disease].Found++;
        }
        else
        {
            falsePositives++;
            tally.ByDisease[disease].FalsePositives++;
        }
    }

    /// <summary>Gives the number of cases, over all diseases.</summary>
    private int DrawCohort()
    {
        var cases = 0;
        for (var item = 0; item < states.Length; item++)
        {
            states[item] = chances is null ? DrawFromUrn(drawn: item, positives: cases) : DrawState(chances);
            for (var left = states[item]; left != 0; left &= left - 1)
            {
                cases++;
                tally.ByDisease[int.TrailingZeroCount(left)].Positives++;
            }
        }

        return cases;
    }

    /// <summary>Pólya's urn gives the beta-binomial law exactly, with no need to draw the pool's risk.</summary>
    private int DrawFromUrn(int drawn, int positives)
    {
        var rho = conditions.Correlation;
        return random.Next() <= (p * (1 - rho) + positives * rho) / (1 - rho + drawn * rho) ? 1 : 0;
    }

    private int DrawState(double[] byState)
    {
        var left = random.Next();
        for (var state = byState.Length - 1; state > 0; state--)
        {
            left -= byState[state];
            if (left <= 0)
                return state;
        }

        return 0;
    }
}

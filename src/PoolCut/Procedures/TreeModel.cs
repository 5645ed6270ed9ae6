using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// A model of one first pool in which every sub-pool of a positive pool is tested, and nothing is inferred. It holds
/// for clusters as it is written, and this class carries it over to several diseases.
/// </summary>
internal abstract class TreeModel : RateModel
{
    protected TreeModel() => TakesCorrelation = true;

    protected static IEnumerable<(PoolTree Part, T Count)> SplitOf<T>(PoolTree pool)
        where T : IScalar<T> => pool.DistinctParts.Select(run => (run.Part, (T)run.Count));

    /// <summary>The sub-pools of the first pool of n items.</summary>
    protected abstract IEnumerable<(PoolTree Part, T Count)> FirstSplit<T>(T n)
        where T : IScalar<T>;

    protected sealed override Rates<T> Under<T>(Conditions conditions, T n, int size, T p)
    {
        if (conditions.Diseases is null)
            return base.Under(conditions, n, size, p);
        var mix = conditions.Diseases.At(p);
        var perItem = Below(DiseaseBranch<T>.Root(n, size, mix, conditions.Assay), FirstSplit(n), cohort: n);
        return mix.Summed(Rates<T>.Effort(tests: 1 / n, handlings: 1) + perItem);
    }

    protected sealed override double? WorstSensitivity(int n, double p, Conditions conditions, int disease) =>
        conditions.Diseases is null
            ? base.WorstSensitivity(n, p, conditions, disease)
            : Worst(Root(n, p, conditions), FirstSplit<Real>(n), disease);

    protected sealed override double UnexplainedPools(int n, double p, Conditions conditions) =>
        conditions.Diseases is null
            ? base.UnexplainedPools(n, p, conditions)
            : Math.Max(0, Unexplained(Root(n, p, conditions), FirstSplit<Real>(n)) / n);

    private static DiseaseBranch<Real> Root(int n, double p, Conditions conditions) =>
        DiseaseBranch<Real>.Root(n, n, conditions.Diseases!.At<Real>(p), conditions.Assay);

    /// <summary>All that follows the test of one pool, for each item of the cohort.</summary>
    private static Rates<T> Below<T>(DiseaseBranch<T> pool, IEnumerable<(PoolTree Part, T Count)> split, T cohort)
        where T : IScalar<T>
    {
        var opened = pool.Opened;
        var total = Rates<T>.Zero;
        foreach (var (part, count) in split)
        {
            var branch = pool.SubPool(part.Size);
            var own = Rates<T>.Effort(tests: opened, handlings: part.Size * opened);
            var rates = part.Size == 1
                ? own with { ByDisease = branch.Calls() }
                : own + Below(branch, SplitOf<T>(part), cohort: 1);

            // An expression does not see that n/n is 1.
            total += count.Equals(cohort) ? rates : count / cohort * rates;
        }

        return total;
    }

    private static double Worst(
        DiseaseBranch<Real> pool, IEnumerable<(PoolTree Part, Real Count)> split, int disease) =>
        split.Min(run => run.Part.Size == 1
            ? pool.SubPool(1).Calls()[disease].Sensitivity.Value
            : Worst(pool.SubPool(run.Part.Size), SplitOf<Real>(run.Part), disease));

    private static double Unexplained(DiseaseBranch<Real> pool, IEnumerable<(PoolTree Part, Real Count)> split) =>
        pool.Unexplained(split).Value + split.Where(run => run.Part.Size > 1)
            .Sum(run => run.Count.Value * Unexplained(pool.SubPool(run.Part.Size), SplitOf<Real>(run.Part)));
}

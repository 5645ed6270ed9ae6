using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Tests.Populations;

/// <summary>What a hierarchy spends and finds, summed over every true state of every item.</summary>
internal sealed class Enumeration
{
    private readonly Assay[] targets;

    /// <summary>By disease and item, the chances of having it, of being found to, and of a false call.</summary>
    private readonly (double Has, double Found, double Alarms)[,] calls;

    /// <summary>A double would gather the rounding of thousands of terms.</summary>
    private decimal tests;

    /// <param name="tree">The hierarchy.</param>
    /// <param name="targets">The assay of each disease.</param>
    /// <param name="chance">Of the items' states, in each of which bit d stands for disease d.</param>
    public Enumeration(PoolTree tree, Assay[] targets, Func<int[], double> chance)
    {
        this.targets = targets;
        calls = new (double, double, double)[targets.Length, tree.Size];
        var mask = (1 << targets.Length) - 1;
        for (var all = 0; all < 1 << (targets.Length * tree.Size); all++)
        {
            int[] states = [.. Enumerable.Range(0, tree.Size).Select(item => all >> (targets.Length * item) & mask)];
            Walk(tree, states, first: 0, round: 0, weight: chance(states), tested: 1);
        }
    }

    public double Tests => (double)tests;

    public double Handlings { get; private set; }

    public double Unexplained { get; private set; }

    private IEnumerable<int> Items => Enumerable.Range(0, calls.GetLength(1));

    public double Sensitivity(int disease) => Items.Average(item => Found(disease, item));

    public double Worst(int disease) => Items.Min(item => Found(disease, item));

    public double Specificity(int disease) =>
        1 - Items.Average(item => calls[disease, item].Alarms / (1 - calls[disease, item].Has));

    private double Found(int disease, int item) => calls[disease, item].Found / calls[disease, item].Has;

    private double Reads(int disease, PoolTree pool, int[] states, int first, int round) =>
        states.Skip(first).Take(pool.Size).Any(state => (state >> disease & 1) == 1)
            ? targets[disease].Sensitivity(round, pool.Size)
            : 1 - targets[disease].Specificity(round);

    private double Silent(PoolTree pool, int[] states, int first, int round) => Enumerable.Range(0, targets.Length)
        .Aggregate(1.0, (silent, disease) => silent * (1 - Reads(disease, pool, states, first, round)));

    private void Walk(PoolTree pool, int[] states, int first, int round, double weight, double tested)
    {
        tests += (decimal)(weight * tested);
        Handlings += weight * tested * pool.Size;
        for (var disease = 0; disease < targets.Length && pool.Size == 1; disease++)
        {
            var called = weight * tested * Reads(disease, pool, states, first, round);
            var has = states[first] >> disease & 1;
            calls[disease, first].Has += has * weight;
            calls[disease, first].Found += has * called;
            calls[disease, first].Alarms += (1 - has) * called;
        }

        var opened = tested * (1 - Silent(pool, states, first, round));
        var unexplained = pool.Size > 1 ? opened : 0;
        foreach (var part in pool.Parts)
        {
            unexplained *= Silent(part, states, first, round + 1);
            Walk(part, states, first, round + 1, weight, opened);
            first += part.Size;
        }

        Unexplained += weight * unexplained;
    }
}

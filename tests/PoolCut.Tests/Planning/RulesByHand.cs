using PoolCut.Laboratory;
using PoolCut.Procedures;

namespace PoolCut.Tests.Planning;

/// <summary>The five rules for hierarchies, applied to a list of every one, with a model of its own.</summary>
internal sealed class RulesByHand(double p, Conditions conditions, int? batch)
{
    private readonly Assay assay = conditions.Assay;

    private int Last => (assay.Stages ?? 1) - 1;

    /// <summary>Every hierarchy whose pools split evenly, even where equal sub-pools go on in different ways.</summary>
    public static List<PoolTree> EvenTrees(int largest, int rounds) =>
        [.. Enumerable.Range(1, largest).SelectMany(size => Trees(size, rounds))];

    /// <summary>The rounds and ranked value of the advice; 1 round for testing one by one.</summary>
    public (int Rounds, double Value) Advise(List<PoolTree> trees)
    {
        var floor = conditions.MinSensitivity ?? 0.85 * assay.Sensitivity(Last, 1);
        var passing = trees.Select(tree => (Tree: tree, Sums: Sum(tree, round: 0, tested: 1, reached: 1)))
            .Where(each => each.Sums.Worst >= floor - 1e-12).ToList();
        var single = (Rounds: 1, Value: Value(Sum(PoolTree.Item, 0, 1, 1), items: 1));
        var designs =
            from full in passing
            let items = batch ?? full.Tree.Size
            where full.Tree.Size > 1 && full.Tree.Size <= items
            let left = items % full.Tree.Size
            from last in left == 0 ? [(PoolTree.Item, Sums.None)] : passing.Where(each => each.Tree.Size == left)
            let total = Enumerable.Repeat(full.Sums, items / full.Tree.Size).Aggregate(last.Sums, Sums.Add)
            select (Rounds: Math.Max(full.Tree.Rounds, last.Tree.Rounds), Value: Value(total, items));

        var best = designs.Prepend(single).MinBy(each => each.Value / Math.Pow(0.95, Math.Max(0, each.Rounds - 2)));
        return best.Value <= single.Value * (1 - (conditions.MinSaving ?? 0)) ? best : single;
    }

    private static List<PoolTree> Trees(int size, int rounds)
    {
        if (size == 1 || rounds == 1)
            return size == 1 ? [PoolTree.Item] : [];
        var trees =
            from parts in Enumerable.Range(2, size - 1)
            from larger in Choices(Trees(size / parts + 1, rounds - 1), size % parts)
            from smaller in Choices(Trees(size / parts, rounds - 1), parts - size % parts)
            select new PoolTree(larger.Concat(smaller));
        return [.. trees];
    }

    /// <summary>Every way to take so many trees, with repeats and in no order.</summary>
    private static IEnumerable<IEnumerable<PoolTree>> Choices(List<PoolTree> trees, int count) => count == 0
        ? [[]]
        : trees.SelectMany((tree, i) => Choices(trees[i..], count - 1).Select(rest => rest.Prepend(tree)));

    private double Value(Sums sums, int items)
    {
        var missed = p * (items - sums.Found);
        var cost = sums.Effort + conditions.FalsePositiveCost * sums.Alarms + conditions.FalseNegativeCost * missed;
        return cost / conditions.Objective switch
        {
            Objective.PerDetection => p * sums.Found,
            Objective.PerCorrect => items - missed - sums.Alarms,
            _ => items,
        };
    }

    private Sums Sum(PoolTree pool, int round, double tested, double reached)
    {
        var stage = pool.Size == 1 ? Last : round;
        var rho = conditions.Correlation;
        var positive = 1 - Enumerable.Range(0, pool.Size)
            .Aggregate(1.0, (clean, j) => clean * ((1 - p) * (1 - rho) + j * rho) / (1 - rho + j * rho));
        var alarms = (tested - positive) * (1 - assay.Specificity(stage));
        var found = reached * assay.Sensitivity(stage, pool.Size);
        var effort = tested * (1 + conditions.HandlingCost * pool.Size);
        return pool.Size == 1
            ? new(effort, alarms, found, found)
            : pool.Parts.Select(part => Sum(part, round + 1, positive + alarms, found))
                .Aggregate(Sums.None with { Effort = effort }, Sums.Add);
    }

    private sealed record Sums(double Effort, double Alarms, double Found, double Worst)
    {
        public static Sums None => new(0, 0, 0, Worst: 1);

        public static Sums Add(Sums a, Sums b) =>
            new(a.Effort + b.Effort, a.Alarms + b.Alarms, a.Found + b.Found, Math.Min(a.Worst, b.Worst));
    }
}

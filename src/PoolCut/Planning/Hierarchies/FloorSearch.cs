namespace PoolCut.Planning.Hierarchies;

/// <summary>
/// The hierarchy of least cost per item whose mean sensitivity reaches a floor. Lagrangian relaxation bounds each size of
/// first pool from below, and a Pareto search closes the gap that is left (as Handler and Zang, 1980, do for paths).
/// </summary>
internal sealed class FloorSearch
{
    private const double Rounding = 1e-13;
    private const int MostTables = 64;

    private readonly HierarchyCosts costs;
    private readonly double floor;
    private readonly CancellationToken cancellation;
    private readonly List<Root> roots = [];
    private double least = double.PositiveInfinity;

    /// <param name="costs">What to minimise.</param>
    /// <param name="floor">The least mean sensitivity; 0 for none.</param>
    /// <param name="start">A hierarchy that is likely to be good, under any costs; it shortens the search.</param>
    /// <param name="budget">The steps that the search may take beyond its first table.</param>
    /// <param name="cancellation">Stops the work.</param>
    public FloorSearch(HierarchyCosts costs, double floor, Branch? start, long budget, CancellationToken cancellation)
    {
        (this.costs, this.floor, this.cancellation) = (costs, floor, cancellation);
        for (var size = 2; size < costs.Positive.Length; size++)
        {
            var flat = costs.Flat(size);
            if (Offer(flat, 0) is { Surplus: >= 0 } point)
                roots.Add(new Root(size, point));
        }

        if (roots.Count == 0)
            return;
        if (start is not null)
            Offer(costs.Repriced(start, 0), 0);
        Relax(0);
        for (var spent = 0L; spent < budget && NextMultiplier() is { } multiplier;)
        {
            spent += Math.Max(budget / MostTables, TableSteps());
            Relax(multiplier);
        }

        Gap = Close(new ParetoSearch(budget, cancellation));
    }

    /// <summary>Null if no hierarchy reaches the floor.</summary>
    public Branch? Best { get; private set; }

    /// <summary>How much less per item another hierarchy might cost: 0 unless the budget ran out.</summary>
    public double Gap { get; }

    private double Bar => least - Rounding * (Math.Abs(least) + costs.Reward);

    private long TableSteps() => (long)roots[^1].Size * roots[^1].Size * (costs.Rounds - 2);

    private Point Offer(Branch tree, double multiplier)
    {
        var point = new Point((tree.At(1) + multiplier * tree.Found) / tree.Size, tree.Found / tree.Size - floor);
        if (point.Surplus >= 0 && (Best is null || point.Cost < Bar))
            (Best, least) = (tree, point.Cost);
        return point;
    }

    /// <summary>Pays for sensitivity in place of demanding it, and drops the sizes that then cannot win.</summary>
    private void Relax(double multiplier)
    {
        var table = new HierarchyTable(costs with { Reward = costs.Reward + multiplier }, roots[^1].Size, cancellation);
        foreach (var root in roots)
        {
            var point = Offer(table.Cheapest(root.Size), multiplier);
            if (point.At(multiplier) > root.Bound)
                (root.Bound, root.Table, root.Multiplier) = (point.At(multiplier), table, multiplier);
            if (point.Surplus < 0 && multiplier >= root.Short.Multiplier)
                root.Short = (point, multiplier);
            else if (point.Surplus >= 0 && multiplier < root.Enough.Multiplier)
                root.Enough = (point, multiplier);
        }

        roots.RemoveAll(root => root.Bound >= Bar || root.Enough.Multiplier == 0);
    }

    /// <summary>The cutting-plane step for the size with the lowest bound that a step could still raise by much.</summary>
    private double? NextMultiplier()
    {
        var (lowest, next) = (double.PositiveInfinity, (double?)null);
        foreach (var root in roots)
        {
            Point cheap = root.Short.Point, sensitive = root.Enough.Point;
            var multiplier = (sensitive.Cost - cheap.Cost) / (sensitive.Surplus - cheap.Surplus);
            if (root.Bound < lowest && multiplier > 0 && cheap.At(multiplier) - root.Bound > 0.1 * (least - root.Bound))
                (lowest, next) = (root.Bound, multiplier);
        }

        return next;
    }

    /// <summary>Searches under a ceiling that rises in steps: the work grows fast with the slack, and an early find cuts it.</summary>
    private double Close(ParetoSearch search)
    {
        if (roots.Count == 0)
            return 0;
        roots.Sort((a, b) => a.Bound.CompareTo(b.Bound));
        var cleared = roots[0].Bound;
        for (var step = (least - cleared) / 256; cleared < Bar; step *= 1.5)
        {
            var ceiling = cleared + step;
            foreach (var root in roots)
            {
                var slack = (Math.Min(ceiling, least) - root.Bound) * root.Size;
                if (slack < 0)
                    break;
                foreach (var tree in search.Front(root.Table!, root.Multiplier, root.Size, slack, (floor - Rounding) * root.Size))
                    Offer(tree, root.Multiplier);
                if (search.IsExhausted)
                    return Math.Max(0, least - cleared);
            }

            cleared = Math.Max(ceiling, Math.BitIncrement(cleared));
        }

        return 0;
    }

    /// <summary>A hierarchy's cost per item, and its mean sensitivity less the floor.</summary>
    private readonly record struct Point(double Cost, double Surplus)
    {
        public double At(double multiplier) => Cost - multiplier * Surplus;
    }

    /// <summary>What is known of the hierarchies with one size of first pool.</summary>
    private sealed class Root(int size, Point flat)
    {
        public int Size => size;

        public double Bound { get; set; } = double.NegativeInfinity;

        public HierarchyTable? Table { get; set; }

        public double Multiplier { get; set; }

        /// <summary>The relaxed optimum with the largest multiplier that falls short of the floor.</summary>
        public (Point Point, double Multiplier) Short { get; set; }

        /// <summary>The relaxed optimum with the smallest multiplier that reaches the floor.</summary>
        public (Point Point, double Multiplier) Enough { get; set; } = (flat, double.PositiveInfinity);
    }
}

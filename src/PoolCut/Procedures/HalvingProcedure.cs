using PoolCut.Formulas;
using PoolCut.Laboratory;

namespace PoolCut.Procedures;

/// <summary>Halving: test a pool of 2^n items, then both halves of every positive pool. Nothing is inferred.</summary>
internal sealed class HalvingProcedure() : Procedure("halving", "Halving", 1)
{
    internal override int SmallestN => 1;

    internal override int LargestN => 30;

    private protected override string StageNames => "one for each of the n + 1 rounds";

    private protected override string DiscreteReason => "The mean of halving is a sum over its n stages, so n is a whole number.";

    internal override double Items(double n) => Math.Pow(2, n);

    internal override double? Rounds(double n) => n + 1;

    internal override int Stages(int n) => n + 1;

    internal override string Describe(int n) => $"halving of pools of {Items(n):N0}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) =>
        new HierarchyProtocol(Enumerable.Range(0, n).Aggregate(PoolTree.Item, (half, _) => new PoolTree([half, half])));

    private protected override int? OnlyN(Assay assay) => assay.Stages - 1;

    private protected override Rates<Expr>? ClosedForm(Assay assay)
    {
        if (!assay.IsPerfect || assay.Stages is not null)
            return null;
        var size = Expr.Pow(2, Expr.Index(0));
        var opened = Expr.Any(Expr.P, size);
        return new(1 / Expr.Pow(2, Expr.N) + 2 * Expr.Sum(0, 1, Expr.N, opened / size), 1 + Expr.Sum(0, 1, Expr.N, opened), 1, 0);
    }

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay)
    {
        var branch = new Branch<T>(T.Pow(2, n), 1, 1);
        var total = new Rates<T>(1 / branch.Size, 1, 0, 0);
        for (var stage = 0; stage < size; stage++)
        {
            var test = assay.At<T>(stage, 1 << Math.Min(size - stage, LargestN));
            T opened = branch.Opened(test, p), half = branch.Size / 2;
            total += new Rates<T>(opened / half, opened, 0, 0);
            branch = branch.SubPool(half, test, p);
        }

        return total + branch.Calls(assay.At<T>(size, 1));
    }
}

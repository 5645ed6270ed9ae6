using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A procedure known only by its tests per item under a perfect assay. A cap on the pool size is a cap on its n.</summary>
/// <param name="name">Its name and title.</param>
/// <param name="testsPerItem">In n and p.</param>
/// <param name="cohort">The number of items, in n; null for n itself.</param>
/// <param name="minN">The least n that a cut-point considers.</param>
/// <param name="discreteReason">Why n must be whole, if it must.</param>
internal class BareProcedure(string name, Expr testsPerItem, Expr? cohort, double minN, string? discreteReason)
    : Procedure(name, name, minN)
{
    internal override int SmallestN => (int)Math.Clamp(Math.Ceiling(MinN), 1, LargestN);

    private protected override string? DiscreteReason => discreteReason;

    internal override double Items(double n) => cohort?.At(n, 0.5) ?? n;

    internal override double LargestPool(double n) => n;

    internal override double? Rounds(double n) => null;

    internal override string Describe(int n) => $"the formula at n = {n:N0}";

    internal override Protocol Start(int n, double? p, Conditions conditions, CancellationToken cancellation) =>
        throw new PoolCutException("A formula gives a mean but no protocol, so it cannot be run. Name a procedure, or use evaluate.");

    internal override Evaluation Evaluate(int n, double p, Conditions conditions, CancellationToken cancellation)
    {
        var result = base.Evaluate(n, p, conditions, cancellation);
        if (!(double.IsFinite(result.Items) && result.Items > 0))
            throw new PoolCutException($"The cohort has no positive size at n = {n}. Check --cohort, or choose another n.");
        if (double.IsNaN(result.Tests) && testsPerItem.Nodes().Any(node => node.Op == Op.Sum))
            throw new PoolCutException($"At n = {n}, p = {p} the formula is undefined, or sums more than {Tape.MaxTerms:N0} terms.");
        return double.IsFinite(result.Tests) && result.Tests >= 0
            ? result
            : throw new PoolCutException(
                $"The formula is {(result.Tests < 0 ? "negative" : "undefined")} at n = {n}, p = {p}, so it is no number of tests there.");
    }

    /// <summary>In plain doubles and on a budget: hundreds of accurate values of a long sum would take minutes.</summary>
    internal override Func<double, double> RatioAt(int n, Conditions conditions)
    {
        const int StepsPerValue = 1_000_000;
        var work = new Work();
        var tape = new Tape(wholeN: true, work);
        var slot = tape.Add(testsPerItem);
        return p => work.Within(StepsPerValue, () => tape.Value(slot, n, p) is var value && !work.IsExhausted
            ? value
            : throw new PoolCutException($"At n = {n:N0} the formula's sums have too many terms to find its break-even. Use a smaller n."));
    }

    internal override void Check(int n, Conditions conditions)
    {
        var unusable = !conditions.Assay.IsPerfect || conditions.Assay.Stages is not null ? "sensitivity, specificity or dilution"
            : conditions.HasCosts ? "a cost"
            : conditions.MaxRounds is not null ? "--max-rounds"
            : conditions.MinSensitivity is not null ? "--min-sensitivity"
            : null;
        if (unusable is not null)
        {
            throw new PoolCutException(
                $"A formula gives only the tests of a perfect assay, not the pools, so {unusable} has no meaning with it. "
                + "Leave that out, or name a procedure.");
        }
    }

    private protected override Rates<Real> RealRates(int n, double p, Assay assay) => new(testsPerItem.At(n, p), double.NaN, 1, 0);

    private protected override Rates<Expr>? ClosedForm(Assay assay) => new(testsPerItem, 0, 1, 0);

    private protected override Rates<T> PerItem<T>(T n, int size, T p, Assay assay) => throw new System.Diagnostics.UnreachableException();
}

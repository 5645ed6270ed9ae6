using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>A model whose rates are written once, and give both numbers and the expressions that are proved.</summary>
internal abstract class RateModel : Model
{
    /// <summary>Stands for the whole size where the rates are wanted for every n at once.</summary>
    private const int AnySize = 0;

    public sealed override Rates<Real> Numbers(int n, double p, Conditions conditions) =>
        Settled(Under<Real>(conditions, n, n, p), conditions.Assay);

    public sealed override Rates<Expr>? Formula(Conditions conditions) =>
        ClosedForm(conditions) is { } rates ? Settled(rates, conditions.Assay) : null;

    public sealed override SavingModel Saving(Procedure procedure, Conditions conditions)
    {
        var builder = new SavingBuilder(procedure, conditions);
        return Formula(conditions) is { } rates
            ? builder.FromClosedForm(rates)
            : builder.SizeBySize(n => Settled(Under<Expr>(conditions, n, n, Expr.P), conditions.Assay));
    }

    /// <summary>The rates per item. Add only terms of one sign, so that a small p loses no digits.</summary>
    /// <param name="n">The parameter.</param>
    /// <param name="size">The same as a whole number, for loops and dilution; 0 in a closed form.</param>
    /// <param name="items">How positives fall.</param>
    /// <param name="assay">How tests err.</param>
    protected abstract Rates<T> PerItem<T>(T n, int size, Population<T> items, Assay assay)
        where T : IScalar<T>;

    /// <summary><see cref="PerItem"/>, unless the conditions call for another model.</summary>
    protected virtual Rates<T> Under<T>(Conditions conditions, T n, int size, T p)
        where T : IScalar<T> => PerItem(n, size, conditions.PopulationAt(p), conditions.Assay);

    /// <summary>
    /// The rates in n and p, or null if there are none. Override it where <see cref="PerItem"/> loops over the size.
    /// </summary>
    protected virtual Rates<Expr>? ClosedForm(Conditions conditions) =>
        conditions.Assay.Dilution is null ? Under(conditions, Expr.N, AnySize, Expr.P) : null;

    /// <summary>
    /// Makes exact what a model may only sum to: no procedure misses unless a test does, or errs with a perfect one.
    /// </summary>
    private static Rates<T> Settled<T>(Rates<T> rates, Assay assay)
        where T : IScalar<T> => rates with
        {
            Sensitivity = assay.NeverMisses ? 1 : rates.Sensitivity,
            FalseAlarm = assay.IsPerfect ? 0 : rates.FalseAlarm,
        };
}

using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Numerics;
using PoolCut.Procedures;

namespace PoolCut.Coq;

/// <summary>What a proof is about.</summary>
/// <param name="Title">
/// The name of a built-in procedure; null for a formula, so that no user's text enters a file.
/// </param>
/// <param name="T">Below 1 exactly where pooling pays.</param>
/// <param name="Sizes">From c to the cap, if there is one.</param>
/// <param name="Conditions">The assay, limits and costs.</param>
internal sealed record Subject(string? Title, Term T, Stretch Sizes, Conditions Conditions)
{
    public Term Excess => T - Term.One;

    public bool HasPerfectTest => Conditions.Assay.IsPerfect;

    /// <summary>Whether t counts tests per item, and is not a cost relative to testing one by one.</summary>
    public bool CountsTests => !Conditions.HasCosts && (HasPerfectTest || Conditions.Objective == Objective.Cost);

    /// <exception cref="PoolCutException">The theorems cannot state this question.</exception>
    public static Subject Of(Procedure procedure, Conditions conditions, double? minN)
    {
        if (conditions.MinSaving > 0)
            throw new PoolCutException(new SavingNotStated());
        var model = procedure.Saving(conditions);
        if (model.Excess.Formula is not { } excess || procedure.Model.Formula(conditions) is not { } rates)
            throw new PoolCutException(new FormulaNotSmooth());
        var t = conditions.Ratio(rates, Expr.P);
        if (!Translation.IsSmooth(t))
            throw new PoolCutException(new FormulaNotSmooth());
        if (!excess.Equals(t - Expr.One))
            throw new PoolCutException(new FloorNotStated());
        if (Translation.IsTooLong(t))
            throw new PoolCutException(new FormulaTooLongForCoq(Translation.MostNodes));

        var cap = double.IsFinite(model.MaxN) ? Rational.FromDecimal(model.MaxN) : null;
        return new(
            procedure.Definition is null ? procedure.Title : null,
            Translation.Of(t),
            new(Rational.FromDecimal(minN ?? model.MinN), cap),
            conditions);
    }
}

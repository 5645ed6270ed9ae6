using PoolCut.Formulas;
using PoolCut.Laboratory;

namespace PoolCut.Procedures;

// Turns a procedure and conditions into the one function that the cut-point solver sees.
public abstract partial class Procedure
{
    /// <summary>Why the closed form has no meaning between whole n; null if it has one.</summary>
    private protected virtual string? DiscreteReason => null;

    /// <summary>The excess of pooling over testing one by one, and the n that the limits allow.</summary>
    /// <exception cref="PoolCutException">The conditions have no meaning for this procedure, or no design meets them.</exception>
    internal virtual SavingModel Saving(Conditions conditions)
    {
        var assay = conditions.Assay;
        var only = OnlyN(assay);
        var first = only ?? (int)Math.Clamp(Math.Ceiling(MinN), 1, LargestN);
        Check(first, conditions);
        if (BrokenLimit(first, conditions) is { } broken)
            throw new PoolCutException($"No {Name} design meets the limits. With {Describe(first)}, {broken}");

        var (minN, maxN) = (only ?? MinN, only ?? LargestAllowed(first, conditions));
        if (Formula(assay) is { } rates)
        {
            if (conditions.MinSensitivity is { } floor)
                CheckFloor(floor, rates.Sensitivity, first, maxN, assay);
            return new(Excess(rates, conditions), null, minN, maxN, DiscreteReason);
        }

        Rates<Expr> RatesAt(int n) => Settled(PerItem<Expr>(n, n, Expr.P, assay), assay);
        if (conditions.MinSensitivity is { } least && !assay.NeverMisses)
        {
            var sensitivity = RatesAt(first).Sensitivity;
            if (sensitivity.HasP)
                CheckFloor(least, sensitivity, first, maxN, assay);
            else
                maxN = LargestMeeting(least, n => RatesAt(n).Sensitivity, first, maxN, assay);
        }

        var reason = DiscreteReason ?? (assay.Dilution is null
            ? $"With an imperfect test, {Name} is worked out item by item, so n is a whole number."
            : "The dilution table gives sensitivities for whole pool sizes only.");
        return new(null, n => Excess(RatesAt(n), conditions), minN, maxN, reason);
    }

    /// <summary>The one n that is possible, where the pools or the stage values fix it.</summary>
    private protected virtual int? OnlyN(Assay assay) => null;

    private static Expr Excess(Rates<Expr> rates, Conditions conditions)
    {
        var excess = conditions.Ratio(rates, Expr.P) - (Expr.One - (conditions.MinSaving ?? 0));
        if (conditions.MinSensitivity is not ({ } floor and > 0))
            return excess;
        var shortfall = floor - rates.Sensitivity;
        return shortfall.Number is not { } constant ? Expr.Max(excess, shortfall) : constant.Sign > 0 ? shortfall : excess;
    }

    private string? BrokenLimit(double n, Conditions conditions) =>
        LargestPool(n) > conditions.MaxPool ? $"a pool holds {LargestPool(n):N0} items, above --max-pool {conditions.MaxPool}. Raise it."
        : Rounds(n) > conditions.MaxRounds
            ? $"it takes up to {Rounds(n):N0} rounds, above --max-rounds {conditions.MaxRounds}. Raise it."
        : null;

    private double LargestAllowed(int first, Conditions conditions)
    {
        bool Fits(double n) => !(LargestPool(n) > conditions.Assay.LargestPool) && BrokenLimit(n, conditions) is null;

        // Every limit is an int, so whatever grows with n has passed it by here.
        double fits = first, fails = 1L << 32;
        if (Fits(fails))
            return double.PositiveInfinity;
        while (fails - fits > 1)
        {
            var middle = Math.Floor((fits + fails) / 2);
            (fits, fails) = Fits(middle) ? (middle, fails) : (fits, middle);
        }

        return fits;
    }

    /// <summary>
    /// Refuses a floor that is out of reach: exactly if the sensitivity is constant, else only if it is far above the
    /// sensitivity at every sampled n and p. A close case is left to the solver.
    /// </summary>
    private void CheckFloor(double floor, Expr sensitivity, int first, double maxN, Assay assay)
    {
        const double Margin = 0.005;
        const int Sampled = 256;
        var shortfall = (floor - sensitivity).Number;
        if (shortfall is { Sign: <= 0 } || (assay.Dilution is not null && maxN > Sampled))
            return;
        var best = 0.0;
        for (var n = first; n <= Math.Min(maxN, Sampled) && best < floor; n++)
        {
            for (var step = 0; step <= 20; step++)
                best = Math.Max(best, Numbers(n, step / 20.0, assay).Sensitivity.Value);
        }

        if (shortfall is not null || best + Margin < floor)
            throw OutOfReach(floor, best);
    }

    /// <summary>The largest n whose sensitivity, a constant for each n, meets the floor. Ties are decided in exact arithmetic.</summary>
    private double LargestMeeting(double floor, Func<int, Expr> sensitivityAt, int first, double maxN, Assay assay)
    {
        var (top, best) = ((int)Math.Min(maxN, LargestN), 0.0);
        for (var n = top; n >= first; n--)
        {
            var sensitivity = Numbers(n, 0, assay).Sensitivity.Value;
            if (Math.Abs(sensitivity - floor) > 1e-12 ? sensitivity > floor : (floor - sensitivityAt(n)).Number is not { Sign: > 0 })
                return n == top ? maxN : n;
            best = Math.Max(best, sensitivity);
        }

        throw OutOfReach(floor, best);
    }

    private PoolCutException OutOfReach(double floor, double best) => new(
        $"No {Name} design meets --min-sensitivity {floor}: with this assay the best sensitivity is about {best:G6}. Lower the floor.");
}

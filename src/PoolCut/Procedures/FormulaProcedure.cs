using PoolCut.Formulas;
using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>
/// A procedure that a user writes down, known only by its tests per item. A cap on the pool size is a cap on its n.
/// </summary>
internal sealed class FormulaProcedure : Procedure
{
    private const string Word = "formula";

    /// <summary>A cohort does not depend on p, so any prevalence serves to evaluate it.</summary>
    private const double AnyPrevalence = 0.5;

    private FormulaProcedure(string definition, Reading reading, Shape shape, Model model)
        : base(Word, Word, shape, model)
    {
        Definition = definition;
        Reading = reading;
    }

    public static string Define(string testsPerItem, Reading reading) => Equation("t", testsPerItem, reading);

    public static string Define(string mean, string? cohort, Reading reading) =>
        $"{Equation("M", mean, reading)}, N = {cohort?.Trim() ?? "n"}";

    /// <param name="definition">The formula as it was typed.</param>
    /// <param name="reading">The same as it was understood, with a value for its parameter if it has one.</param>
    /// <param name="minN">The least size.</param>
    public static FormulaProcedure Create(string definition, Reading reading, double minN)
    {
        var tests = reading.Lower(reading.Tests);
        if (reading.Cohort is null)
            return Create(definition, reading, tests, n => n, minN);

        var items = reading.Lower(reading.Cohort);
        if (items.HasP)
            throw new PoolCutException(new CohortDependsOnPrevalence());

        // A cohort may be empty at some sizes. It is refused outright only if small, middling and large ones all are.
        var least = Math.Max(1, Math.Ceiling(minN));
        double[] sizes = [2 * least, 10 * least, 1000 * least];
        if (Array.TrueForAll(sizes, n => ItemsAt(n) <= 0))
            throw new PoolCutException(new CohortNeverPositive());

        return Create(definition, reading, tests / items, ItemsAt, minN);

        double ItemsAt(double n) => items.At(n, AnyPrevalence);
    }

    internal override Protocol Start(ProtocolSetup setup) => throw new PoolCutException(new FormulaHasNoProtocol());

    private static string Equation(string letter, string text, Reading reading) =>
        reading.HasHeading ? text.Trim() : $"{letter} = {text.Trim().TrimStart('=', ' ')}";

    private static FormulaProcedure Create(
        string definition, Reading reading, Expr testsPerItem, Func<double, double> items, double minN)
    {
        if (!testsPerItem.HasP)
            throw new PoolCutException(new FormulaLacksPrevalence());
        if (!(minN > 0 && double.IsFinite(minN)))
            throw new PoolCutException(new LeastSizeNotPositive());

        var shape = new Shape
        {
            Describe = n => $"the formula at n = {n:N0}",
            Rounds = _ => null,
            MinN = minN,
            SmallestN = Shape.WholeFrom(minN),
            Items = items,
        };
        var model = new FormulaModel(testsPerItem, reading)
        {
            DiscreteReason = Discreteness.Reason(testsPerItem, minN),
            HoldsErrors = reading.HoldsErrors,
        };
        return new(definition, reading, shape, model);
    }

    private sealed class FormulaModel(Expr testsPerItem, Reading reading) : Model
    {
        /// <summary>The budget for one value in a scan over p, which takes some hundreds of them.</summary>
        private const int StepsPerValue = 1_000_000;

        /// <summary>The handlings are unknown, but no cost may be put on them, so 0 serves.</summary>
        private Rates<Expr> Rates => new(testsPerItem, Handlings: 0, Sensitivity: 1, FalseAlarm: 0);

        /// <summary>With a test that errs, a number of tests does not tell how many calls are right.</summary>
        public override Rates<Real> Numbers(int n, double p, Conditions conditions) => HoldsErrors
            ? new(testsPerItem.At(n, p), Handlings: double.NaN, Sensitivity: double.NaN, FalseAlarm: double.NaN)
            : new(testsPerItem.At(n, p), Handlings: double.NaN, Sensitivity: 1, FalseAlarm: 0);

        public override Rates<Expr>? Formula(Conditions conditions) => Rates;

        public override SavingModel Saving(Procedure procedure, Conditions conditions) =>
            new SavingBuilder(procedure, conditions).FromClosedForm(Rates);

        public override void Check(Conditions conditions)
        {
            if (!conditions.Assay.IsPlainlyPerfect)
                CheckAssay(conditions.Assay);
            if (HoldsErrors && conditions.Objective != Objective.Cost)
                throw new PoolCutException(new FormulaTellsNoAccuracy());
            if (conditions.HasCosts)
                throw new PoolCutException(new FormulaTakesNoCost());
            if (conditions.MaxRounds is not null)
                throw new PoolCutException(new FormulaTakesNoLimit(Settings.MaxRounds));
            if (conditions.MinSensitivity is not null)
                throw new PoolCutException(new FormulaTakesNoLimit(Settings.MinSensitivity));
        }

        /// <summary>An assay's errors are never applied to a formula. They must be the ones that it holds.</summary>
        private void CheckAssay(Assay assay)
        {
            if (!HoldsErrors)
                throw new PoolCutException(new FormulaTakesNoAssay());
            if (assay.Dilution is not null)
                throw new PoolCutException(new FormulaLacksRate(Settings.Dilution));
            if (assay.Stages is not null)
                throw new PoolCutException(new FormulaLacksRate(Settings.StageSensitivity));
            if (assay.Sensitivity(stage: 0, size: 1) != (reading.Sensitivity ?? 1))
                throw new PoolCutException(new FormulaLacksRate(Settings.Sensitivity));
            if (assay.Specificity(stage: 0) != (reading.Specificity ?? 1))
                throw new PoolCutException(new FormulaLacksRate(Settings.Specificity));
        }

        public override Evaluation Evaluate(
            Shape shape, int n, double p, Conditions conditions, CancellationToken cancellation)
        {
            var result = base.Evaluate(shape, n, p, conditions, cancellation);
            if (!(double.IsFinite(result.Items) && result.Items > 0))
                throw new PoolCutException(new CohortNotPositiveAt(n));
            if (double.IsNaN(result.Tests) && testsPerItem.Nodes().Any(node => node.IsLoop))
                throw new PoolCutException(new SumUndefinedOrTooLong(n, p));
            if (!(double.IsFinite(result.Tests) && result.Tests >= 0))
                throw new PoolCutException(new NoNumberOfTests(n, p, result.Tests));
            return result;
        }

        /// <summary>In plain doubles and on a budget: so many accurate values of a long sum take minutes.</summary>
        public override Func<double, double> RatioAt(int n, Conditions conditions)
        {
            var work = new Work();
            var tape = new Tape(wholeN: true, work);
            var slot = tape.Add(testsPerItem);
            return p => work.Within(StepsPerValue, () => ValueAt(p));

            double ValueAt(double p)
            {
                var value = tape.Value(slot, n, p);
                return work.IsExhausted ? throw new PoolCutException(new SumTooLongForBreakEven(n)) : value;
            }
        }
    }
}

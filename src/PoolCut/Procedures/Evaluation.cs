using PoolCut.Laboratory;
using PoolCut.Notices;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>What a design spends and finds at one prevalence, in expectation.</summary>
public sealed class Evaluation
{
    /// <summary>A limit that is met exactly must not be broken by rounding: 0.95 × 0.95 is 0.9025.</summary>
    private const double Rounding = 1e-14;

    internal Evaluation(
        Rates<Real> rates, double p, Conditions conditions, double items, int? rounds, double largestPool)
    {
        Rates = rates;
        Prevalence = p;
        Conditions = conditions;
        Items = items;
        Rounds = rounds;
        LargestPool = largestPool;
    }

    /// <summary>The chance that an item is positive; with several diseases, for at least one.</summary>
    public double Prevalence { get; }

    /// <summary>The conditions that were assumed.</summary>
    public Conditions Conditions { get; }

    /// <summary>The size of one cohort.</summary>
    public double Items { get; }

    /// <summary>Rounds of testing in the worst case; null for a bare formula.</summary>
    public int? Rounds { get; }

    /// <summary>The most items in any one test; n for a bare formula.</summary>
    public double LargestPool { get; }

    /// <summary>Tests for one cohort.</summary>
    public double Tests => TestsPerItem * Items;

    /// <summary>Tests per item.</summary>
    public double TestsPerItem => Rates.Tests.Value;

    /// <summary>How often an item's sample is put into a pool or a single test; null for a bare formula.</summary>
    public double? HandlingsPerItem => double.IsNaN(Rates.Handlings.Value) ? null : Rates.Handlings.Value;

    /// <summary>The share of positive items called positive; NaN for a formula in Se or Sp.</summary>
    public double Sensitivity => Math.Min(Rates.Sensitivity.Value, 1);

    /// <summary>The chance that a positive is called positive, if it has the worst place in a cohort.</summary>
    /// <remarks>With several diseases, it is the least of theirs.</remarks>
    public double WorstSensitivity => Diseases.Count == 0
        ? Math.Min(WorstPlace?.Invoke(0) ?? 1, Sensitivity)
        : Diseases.Min(disease => disease.WorstSensitivity);

    /// <summary>
    /// With several diseases, what is found of each; else empty. The other rates of error then count results, one for
    /// each item and disease.
    /// </summary>
    public IReadOnlyList<DiseaseEvaluation> Diseases =>
        Rates.ByDisease is { } calls ? field ??= [.. calls.Select(OfDisease)] : [];

    /// <summary>
    /// Pools that read positive and whose retests all read negative, per item tested. It is 0 for a procedure that
    /// then calls the last item positive untested.
    /// </summary>
    public double UnexplainedPoolsPerItem => double.IsNaN(Sensitivity) ? double.NaN : Unexplained?.Invoke() ?? 0;

    /// <summary>The share of negative items called negative; NaN for a formula in Se or Sp.</summary>
    public double Specificity => 1 - Rates.FalseAlarm.Value;

    /// <summary>Positives missed, per item tested.</summary>
    public double FalseNegativesPerItem => Load.Positives.Value * (1 - Sensitivity);

    /// <summary>Negatives called positive, per item tested.</summary>
    public double FalsePositivesPerItem => Load.Negatives.Value * Rates.FalseAlarm.Value;

    /// <summary>The share of positive calls that are right; null if there are none.</summary>
    public double? Ppv => Share(Load.Positives.Value * Sensitivity, FalsePositivesPerItem);

    /// <summary>The share of negative calls that are right; null if there are none.</summary>
    public double? Npv => Share(Load.Negatives.Value * Specificity, FalseNegativesPerItem);

    /// <summary>The objective. Per detection it is infinite at a prevalence of 0.</summary>
    public double Value => Conditions.Value(Rates, Load).Value;

    /// <summary>The share of the objective saved against testing one by one; negative if pooling costs more.</summary>
    public double Saving => 1 - Conditions.Ratio(Rates, Prevalence).Value;

    /// <summary>Whether every limit of the conditions is met.</summary>
    public bool MeetsLimits => !(PoolTooLarge || TooManyRounds || FindsTooFew || SavesTooLittle);

    /// <summary>A sentence for each limit that is not met.</summary>
    public IReadOnlyList<string> BrokenLimits => [.. Notices.Select(notice => notice.Text)];

    /// <summary>A notice for each limit that is not met.</summary>
    public IReadOnlyList<Notice> Notices
    {
        get
        {
            List<Notice> broken = [];
            if (PoolTooLarge && Conditions.MaxPool is { } maxPool)
                broken.Add(new BreaksPoolCap(LargestPool, maxPool));
            if (TooManyRounds && Rounds is { } rounds && Conditions.MaxRounds is { } maxRounds)
                broken.Add(new BreaksRoundCap(rounds, maxRounds));
            if (FindsTooFew && Conditions.MinSensitivity is { } minSensitivity)
                broken.Add(new BreaksSensitivityFloor(LeastSensitivity, minSensitivity));
            if (SavesTooLittle && Conditions.MinSaving is { } minSaving)
                broken.Add(new BreaksSavingFloor(Saving, minSaving));
            return broken;
        }
    }

    internal Rates<Real> Rates { get; }

    /// <summary>What a floor is held against: with several diseases, the least of their sensitivities.</summary>
    internal double LeastSensitivity => Diseases.Count == 0 ? Sensitivity : Diseases.Min(each => each.Sensitivity);

    /// <summary>
    /// Works out a disease's <see cref="WorstSensitivity"/> on demand; it gives null where all places are alike.
    /// </summary>
    internal Func<int, double?>? WorstPlace { get; init; }

    /// <summary>Works out <see cref="UnexplainedPoolsPerItem"/> on demand, since no search needs it.</summary>
    internal Func<double>? Unexplained { get; init; }

    private Load<Real> Load => Conditions.LoadAt<Real>(Prevalence);

    private bool PoolTooLarge => LargestPool > Conditions.MaxPool;

    private bool TooManyRounds => Rounds > Conditions.MaxRounds;

    private bool FindsTooFew => LeastSensitivity + Rounding < Conditions.MinSensitivity;

    private bool SavesTooLittle => Conditions.MinSaving is { } least && Saving + Rounding < least;

    /// <summary>Testing one by one on the same terms, with the last stage's sensitivity and specificity.</summary>
    public static Evaluation OneByOne(double p, Conditions? conditions = null)
    {
        conditions ??= Conditions.Ideal;
        conditions.Check();
        p = CheckPrevalence(p);
        return new(conditions.OneByOne<Real>(p), p, conditions, items: 1, rounds: 1, largestPool: 1);
    }

    internal double WorstSensitivityFor(int disease) =>
        Diseases.Count == 0 ? WorstSensitivity : Diseases[disease].WorstSensitivity;

    /// <summary>The prevalence, with −0 made 0.</summary>
    internal static double CheckPrevalence(double p) =>
        p is >= 0 and <= 1 ? Math.Abs(p) : throw new PoolCutException(new PrevalenceNotAProbability(p));

    /// <summary>The share of calls that are right; null if there are none.</summary>
    internal static double? Share(double right, double wrong) => right + wrong > 0 ? right / (right + wrong) : null;

    private DiseaseEvaluation OfDisease(Calls<Real> calls, int disease) =>
        new(Conditions.Diseases!.PrevalencesAt(Prevalence)[disease], calls, () => WorstPlace?.Invoke(disease));
}

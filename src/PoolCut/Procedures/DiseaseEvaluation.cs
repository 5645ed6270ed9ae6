using PoolCut.Laboratory;
using PoolCut.Numerics;

namespace PoolCut.Procedures;

/// <summary>What a design finds of one of several diseases.</summary>
public sealed class DiseaseEvaluation
{
    private readonly Lazy<double?> worstPlace;
    private readonly double falseAlarm;

    internal DiseaseEvaluation(double prevalence, Calls<Real> calls, Func<double?> worstPlace)
    {
        Prevalence = prevalence;
        Sensitivity = Math.Min(calls.Sensitivity.Value, 1);
        falseAlarm = Math.Max(calls.FalseAlarm.Value, 0);
        this.worstPlace = new(worstPlace);
    }

    /// <summary>The chance that an item has it.</summary>
    public double Prevalence { get; }

    /// <summary>The share of the items with it that are called positive for it.</summary>
    public double Sensitivity { get; }

    /// <summary>The same for the worst place in a cohort.</summary>
    public double WorstSensitivity => Math.Min(worstPlace.Value ?? 1, Sensitivity);

    /// <summary>The share of the items without it that are called negative for it.</summary>
    public double Specificity => 1 - falseAlarm;

    /// <summary>Cases missed, per item tested.</summary>
    public double FalseNegativesPerItem => Prevalence * (1 - Sensitivity);

    /// <summary>Items wrongly called positive for it, per item tested.</summary>
    public double FalsePositivesPerItem => (1 - Prevalence) * falseAlarm;

    /// <summary>The share of its positive calls that are right; null if there are none.</summary>
    public double? Ppv => Evaluation.Share(Prevalence * Sensitivity, FalsePositivesPerItem);

    /// <summary>The share of its negative calls that are right; null if there are none.</summary>
    public double? Npv => Evaluation.Share((1 - Prevalence) * Specificity, FalseNegativesPerItem);
}

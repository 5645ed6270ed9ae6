namespace PoolCut.Procedures;

/// <summary>Whether a design finds the share of positives that its conditions ask for.</summary>
internal static class SensitivityFloor
{
    /// <summary>
    /// How far a search lowers the floor, so that one that is met exactly is not missed through the rounding of a sum
    /// over thousands of items.
    /// </summary>
    public const double SearchAllowance = 1e-12;

    /// <summary>An evaluation sums in another order than a search, and must pass all that the search passes.</summary>
    private const double CheckAllowance = 2 * SearchAllowance;

    public static bool IsMet(Evaluation evaluation) => Margin(evaluation) >= 0;

    /// <summary>Negative where the floor is not met.</summary>
    public static double Margin(Evaluation evaluation) =>
        Margin(evaluation.LeastSensitivity, evaluation.Conditions.MinSensitivity ?? 0);

    /// <summary>The same for any sensitivity and any floor.</summary>
    public static double Margin(double sensitivity, double floor) => sensitivity + CheckAllowance - floor;
}

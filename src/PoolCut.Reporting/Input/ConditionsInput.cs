using PoolCut.Laboratory;
using PoolCut.Reporting.Tables;

namespace PoolCut.Reporting.Input;

/// <summary>Reads a laboratory's assay, limits, costs and objective from a request.</summary>
internal static class ConditionsInput
{
    /// <summary>With no such option, the result equals <see cref="Conditions.Ideal"/>.</summary>
    public static Conditions Read(Request request) => new()
    {
        Assay = ReadAssay(request),
        MaxPool = (int?)request.Whole("max-pool", 1, 1_000_000_000),
        MaxRounds = (int?)request.Whole("max-rounds", 1, 1_000_000_000),
        MinSensitivity = request.Probability("min-sensitivity"),
        MinSaving = request.Probability("min-saving"),
        HandlingCost = request.Number("handling-cost") ?? 0,
        FalsePositiveCost = request.Number("false-positive-cost") ?? 0,
        FalseNegativeCost = request.Number("false-negative-cost") ?? 0,
        Objective = request.Choice(
            "objective", ("cost", Objective.Cost), ("per-detection", Objective.PerDetection), ("per-correct", Objective.PerCorrect))
            ?? Objective.Cost,
    };

    private static Assay ReadAssay(Request request)
    {
        var (sensitivity, sensitivities) = ReadRate(request, "sensitivity");
        var (specificity, specificities) = ReadRate(request, "specificity");
        var dilution = ReadDilution(request);
        var stages = Math.Max(sensitivities.Length, specificities.Length);
        if (stages > 0)
            return Assay.ByStage(Each(sensitivities, sensitivity), Each(specificities, specificity), dilution);
        return sensitivity == 1 && specificity == 1 && dilution is null ? Assay.Perfect : new(sensitivity, specificity, dilution);

        double[] Each(double[] byStage, double uniform) => byStage.Length > 0 ? byStage : [.. Enumerable.Repeat(uniform, stages)];
    }

    private static (double Uniform, double[] ByStage) ReadRate(Request request, string name) =>
        request.Has(name) && request.Has("stage-" + name)
            ? throw new PoolCutException($"--{name} and --stage-{name} both set the {name}. Give one of them.")
            : (request.Probability(name) ?? 1, request.Probabilities("stage-" + name));

    private static DilutionCurve? ReadDilution(Request request)
    {
        using var file = request.Open("dilution");
        return file is null ? null : DilutionTable.Read(file);
    }
}

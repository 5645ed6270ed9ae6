using PoolCut.Files;
using PoolCut.Laboratory;
using PoolCut.Reporting.Options;

namespace PoolCut.Reporting.Input;

/// <summary>Reads a laboratory's assay, limits, costs and objective from a request.</summary>
internal static class ConditionsInput
{
    /// <summary>With no such option, the result equals <see cref="Conditions.Ideal"/>.</summary>
    public static Conditions Read(Request request) => Read(request, DiseasesInput.Read(request));

    /// <summary>The conditions that were given, as a sentence for a figure.</summary>
    public static string InWords(Request request)
    {
        var given = ConditionOptions.All.Append(PopulationOptions.Correlation).Where(request.Has)
            .Select(option => $"{option.Name.Replace('-', ' ')} {string.Join(' ', request.WordsOf(option))}");
        return $"With {string.Join(", ", given)}.";
    }

    private static Conditions Read(Request request, Diseases? diseases) => new()
    {
        Assay = ReadAssay(request, diseases?.Count ?? 1),
        Correlation = request.Get(PopulationOptions.Correlation),
        Diseases = diseases,
        MaxPool = request.Get(ConditionOptions.MaxPool),
        MaxRounds = request.Get(ConditionOptions.MaxRounds),
        MinSensitivity = request.Get(ConditionOptions.MinSensitivity),
        MinSaving = request.Get(ConditionOptions.MinSaving),
        HandlingCost = request.Get(ConditionOptions.HandlingCost),
        FalsePositiveCost = request.Get(ConditionOptions.FalsePositiveCost),
        FalseNegativeCost = request.Get(ConditionOptions.FalseNegativeCost),
        Objective = request.Get(ConditionOptions.Objective),
    };

    private static Assay ReadAssay(Request request, int diseases)
    {
        var sensitivity = ReadRate(request, ConditionOptions.Sensitivity, ConditionOptions.StageSensitivity);
        var specificity = ReadRate(request, ConditionOptions.Specificity, ConditionOptions.StageSpecificity);
        var dilution = request.Has(ConditionOptions.Dilution) ? ReadDilution(request) : null;
        if (!request.Has(PopulationOptions.DiseaseSensitivity) && !request.Has(PopulationOptions.DiseaseSpecificity))
            return AssayOf(sensitivity, specificity, dilution);

        var sensitivities = ForEach(request, PopulationOptions.DiseaseSensitivity, sensitivity, diseases);
        var specificities = ForEach(request, PopulationOptions.DiseaseSpecificity, specificity, diseases);
        if (sensitivities.Concat(specificities).Select(rate => rate.ByStage.Length).Except([0]).Count() > 1)
            throw new PoolCutException(new TargetsDoNotFit());
        return Assay.Multiplex([.. sensitivities.Zip(specificities, (se, sp) => AssayOf(se, sp, dilution))]);
    }

    private static Assay AssayOf(Rate sensitivity, Rate specificity, DilutionCurve? dilution)
    {
        var stages = Math.Max(sensitivity.ByStage.Length, specificity.ByStage.Length);
        if (stages > 0)
            return Assay.ByStage(sensitivity.ForStages(stages), specificity.ForStages(stages), dilution);
        var isPerfect = sensitivity.Uniform == 1 && specificity.Uniform == 1 && dilution is null;
        return isPerfect ? Assay.Perfect : new(sensitivity.Uniform, specificity.Uniform, dilution);
    }

    private static Rate ReadRate(Request request, Option<double> uniform, Option<double[]> byStage)
    {
        if (request.Has(uniform) && request.Has(byStage))
            throw new PoolCutException(new RivalOptions(uniform, byStage, Purpose: uniform.Name));
        var given = Array.Find<Option>([uniform, byStage], request.Has);
        return new(request.Get(uniform), request.Get(byStage), given);
    }

    /// <summary>A rate for each disease: its own if the option is given, else the one that all share.</summary>
    private static Rate[] ForEach(Request request, Option<double[][]> option, Rate shared, int diseases)
    {
        if (!request.Has(option))
            return [.. Enumerable.Repeat(shared, diseases)];
        var values = request.Get(option);
        if (values.Length != diseases || diseases == 1)
            throw new PoolCutException(new TargetsDiffer(option.Setting, values.Length, diseases));
        if (shared.GivenBy is { } rival)
            throw new PoolCutException(new RivalOptions(rival, option, Purpose: "assay's accuracy"));
        return Array.ConvertAll(values, stages => new Rate(stages[0], stages.Length > 1 ? stages : [], option));
    }

    /// <summary>Called only if there is a file, so that other runs never load the assembly that reads one.</summary>
    private static DilutionCurve? ReadDilution(Request request)
    {
        using var file = request.Open(ConditionOptions.Dilution);
        return file is null ? null : DilutionFile.Read(file, cancellation: request.Cancellation);
    }

    /// <summary>A sensitivity or a specificity: one for all stages, unless there is one for each.</summary>
    private sealed record Rate(double Uniform, double[] ByStage, Option? GivenBy)
    {
        public double[] ForStages(int stages) => ByStage.Length > 0 ? ByStage : [.. Enumerable.Repeat(Uniform, stages)];
    }
}

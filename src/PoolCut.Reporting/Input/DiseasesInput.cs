using PoolCut.Laboratory;
using PoolCut.Reporting.Options;

namespace PoolCut.Reporting.Input;

/// <summary>Reads several diseases from a request. They stand in place of its prevalence.</summary>
internal static class DiseasesInput
{
    /// <summary>Null if there is one disease.</summary>
    public static Diseases? Read(Request request)
    {
        Option[] ways = [DesignOptions.Prevalence, PopulationOptions.Diseases, PopulationOptions.Joint];
        if (Array.FindAll(ways, request.Has) is [var first, var second, ..])
            throw new PoolCutException(new RivalOptions(first, second, Purpose: "prevalence"));

        Diseases? diseases = null;
        if (request.Has(PopulationOptions.Diseases))
            diseases = Diseases.Independent(request.Get(PopulationOptions.Diseases));
        else if (request.Has(PopulationOptions.Joint))
            diseases = Diseases.Joint(request.Get(PopulationOptions.Joint));

        if (!request.Has(PopulationOptions.DiseaseNames))
            return diseases;

        // The page has one input for all the names.
        var names = string.Join(',', request.Get(PopulationOptions.DiseaseNames))
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return diseases?.Named(names)
            ?? throw new PoolCutException(new TargetsDiffer(PopulationOptions.DiseaseNames.Setting, names.Length, 1));
    }

    /// <summary>The prevalence, or the chance of any of several diseases; null if neither is given.</summary>
    public static double? Prevalence(Request request) =>
        Read(request)?.Prevalence ?? request.Get(DesignOptions.Prevalence);

    public static double RequiredPrevalence(Request request) =>
        Prevalence(request) ?? request.Require(DesignOptions.Prevalence);
}

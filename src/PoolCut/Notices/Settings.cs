namespace PoolCut.Notices;

/// <summary>The settings that the library's notices name.</summary>
internal static class Settings
{
    // Conditions.
    public static readonly Setting Sensitivity = new("sensitivity");
    public static readonly Setting Specificity = new("specificity");
    public static readonly Setting StageSensitivity = new("sensitivities");
    public static readonly Setting StageSpecificity = new("specificities");
    public static readonly Setting Dilution = new("Dilution");
    public static readonly Setting MaxPool = new("MaxPool");
    public static readonly Setting MaxRounds = new("MaxRounds");
    public static readonly Setting MinSensitivity = new("MinSensitivity");
    public static readonly Setting MinSaving = new("MinSaving");
    public static readonly Setting HandlingCost = new("HandlingCost");
    public static readonly Setting FalsePositiveCost = new("FalsePositiveCost");
    public static readonly Setting FalseNegativeCost = new("FalseNegativeCost");
    public static readonly Setting Objective = new("Objective");
    public static readonly Setting Correlation = new("Correlation");
    public static readonly Setting Diseases = new("Diseases");
    public static readonly Setting Joint = new("Joint");
    public static readonly Setting DiseaseNames = new("names");
    public static readonly Setting DiseaseSensitivity = new("targets' sensitivities");
    public static readonly Setting DiseaseSpecificity = new("targets' specificities");

    // Procedures and designs.
    public static readonly Setting Pools = new("pools");
    public static readonly Setting Rows = new("rows");
    public static readonly Setting Formula = new("FromFormula");
    public static readonly Setting Mean = new("FromMean");
    public static readonly Setting Cohort = new("cohort");
    public static readonly Setting Values = new("Values");
    public static readonly Setting N = new("n");
    public static readonly Setting Prevalence = new("p");

    // Cut-points.
    public static readonly Setting MinN = new("minN");
    public static readonly Setting MaxN = new("maxN");
    public static readonly Setting Vary = new("parameter");
    public static readonly Setting MinP = new("minP");

    // Planning and simulation.
    public static readonly Setting Procedures = new("procedures");
    public static readonly Setting Batch = new("batch");
    public static readonly Setting Optimum = new("Best");
    public static readonly Setting Cohorts = new("cohorts");
    public static readonly Setting Threads = new("threads");
}

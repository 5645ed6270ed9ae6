using PoolCut.Notices;

namespace PoolCut.Reporting.Options;

/// <summary>The options for samples that come in clusters, or are tested for several diseases.</summary>
internal static class PopulationOptions
{
    private const string StageHelp = "For stage values, write 0.9:0.98.";

    public static readonly Option<double> Correlation = Declare
        .SmallNumber("correlation", "RHO", "How alike the samples of a first pool are: from 0 to below 1.")
        .WithDefault("0")
        .Sets(Settings.Correlation)
        .Labelled("Correlation in a pool");

    public static readonly Option<double[]> Diseases = Declare
        .Series("diseases", "P...", "The prevalences of 2 or 3 independent diseases, in place of -p.", Chance)
        .Sets(Settings.Diseases)
        .Labelled("Prevalence of each disease")
        .SuchAs("2% 1%");

    public static readonly Option<double[]> Joint = Declare
        .Series("joint", "P00 P10 P01 P11", "Or a sample's chances of neither, each alone, and both.", Chance)
        .Sets(Settings.Joint);

    public static readonly Option<double[][]> DiseaseSensitivity = Declare
        .Series("disease-sensitivity", "SE...", $"One sensitivity for each disease. {StageHelp}", ByStage)
        .Sets(Settings.DiseaseSensitivity)
        .Labelled("Sensitivity for each")
        .SuchAs("95% 98%");

    public static readonly Option<double[][]> DiseaseSpecificity = Declare
        .Series("disease-specificity", "SP...", "One specificity for each disease.", ByStage)
        .Sets(Settings.DiseaseSpecificity)
        .Labelled("Specificity for each")
        .SuchAs("99% 99.5%");

    public static readonly Option<string[]> DiseaseNames = Declare
        .Texts("disease-names", "NAME...", "What the answer calls the diseases.")
        .Sets(Settings.DiseaseNames)
        .Labelled("Their names")
        .SuchAs("Flu, RSV");

    public static IReadOnlyList<Option> All { get; } =
        [Correlation, Diseases, Joint, DiseaseSensitivity, DiseaseSpecificity, DiseaseNames];

    private static double Chance(Option option, string word) => OptionWords.Probability(option, word);

    private static double[] ByStage(Option option, string word) =>
        Array.ConvertAll(word.Split(':'), stage => Chance(option, stage));
}

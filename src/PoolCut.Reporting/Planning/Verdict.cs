using PoolCut.Procedures;
using PoolCut.Reporting.Designs;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>The opening of a plan, in short sentences that a lab manager can act on.</summary>
/// <param name="Headline">The verdict in a few words, without a full stop.</param>
/// <param name="Individual">Testing one by one where it holds.</param>
/// <param name="Advice">The end of the first sentence, and those that follow it.</param>
internal sealed record Verdict(string Headline, Evaluation Individual, string Advice)
{
    public const string Pool = "Pool";
    public const string DoNotPool = "Do not pool";

    /// <summary>Misses are counted in enough samples for the design to miss at least so many.</summary>
    private const int FewestPeople = 5;

    private const double FewestSamples = 1000;
    private const double MostSamples = 1e9;
    private const int Tenfold = 10;

    /// <summary>What follows the headline, as sentences of its own.</summary>
    public string Reason => $"At {Situation}";

    /// <summary>The headline and the reason, joined.</summary>
    public string Text => $"{Headline}: at {Situation}";

    private string Situation => $"{Individual.Situation(MapSummary.PrevalenceDigits)}, {Advice}";

    /// <summary>The round number of samples in which so many misses per sample come to a few whole people.</summary>
    public static double SamplesToCount(double missesPerItem)
    {
        var samples = FewestSamples;
        while (missesPerItem > 0 && missesPerItem * samples < FewestPeople && samples < MostSamples)
            samples *= Tenfold;
        return samples;
    }

    /// <summary>Sentences on a design's tests and misses, against testing one by one.</summary>
    public static string Gains(Evaluation pooled, Evaluation individual)
    {
        var saved = FewestSamples * (1 - pooled.TestsPerItem);
        var tests = saved >= 0 ? $"saves about {Tests(saved)}" : $"adds about {Tests(-saved)}";
        return $"That {tests} in 1,000, and takes up to {pooled.Rounds} rounds. {Misses(pooled, individual)}";
    }

    private static string Tests(double count) => count switch
    {
        < 1 => $"{Show.Number(count, digits: 1)} tests",
        < 1.5 => "1 test",
        _ => $"{Show.Count(count)} tests",
    };

    private static string Misses(Evaluation pooled, Evaluation individual)
    {
        if (pooled.FalseNegativesPerItem == 0)
            return "It misses no positives.";
        var samples = SamplesToCount(pooled.FalseNegativesPerItem);
        return $"Its missed positives come to {People(pooled)} in {Show.Count(samples)} samples. "
            + $"Testing one by one misses {People(individual)}.";

        string People(Evaluation result) => (result.FalseNegativesPerItem * samples) switch
        {
            0 => "none",
            < 1 => "fewer than 1",
            var people => $"about {Show.Count(people)}",
        };
    }
}

using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.Reporting.Output;
using PoolCut.Surveillance;

namespace PoolCut.Reporting.Surveillance;

/// <summary>The question to put to <c>plan</c> after a correlation has been estimated.</summary>
/// <param name="Purpose">What it is good for.</param>
/// <param name="Options">Each option's name, and its value as it is typed.</param>
internal sealed record NextPlan(string Purpose, List<(string Name, string Value)> Options)
{
    /// <summary>Plans take no correlation of 1.</summary>
    private const double GreatestCorrelation = 0.99;

    private const double GreatestPrevalence = 0.999;
    private const int LargestPool = 100;
    private const string Prevalence = "prevalence";

    public string Command => "poolcut plan " + string.Join(
        ' ', Options.Select(option => $"{(option.Name == Prevalence ? "-p" : "--" + option.Name)} {option.Value}"));

    /// <summary>
    /// At the estimate, and at the lower limit: the less alike a pool's samples are, the less it saves. A plan takes
    /// all of a pool to be alike, so these pools are held to the size of a usual cluster.
    /// </summary>
    public static List<NextPlan> For(CorrelationEstimate estimate, ClusterTally clusters, PrevalenceMethod method)
    {
        if (estimate.Correlation is not { } correlation)
            return [];

        NextPlan At(double rho, int? cap, string purpose)
        {
            List<(string, string)> options =
            [
                (Prevalence, Typed(Math.Min(estimate.Prevalence, GreatestPrevalence))),
                ("correlation", Typed(Math.Min(rho, GreatestCorrelation))),
            ];
            if (cap is { } size)
                options.Add(("max-pool", Show.Exact(Math.Min(size, LargestPool))));
            if (method.Sensitivity < 1)
                options.Add(("sensitivity", Show.Exact(method.Sensitivity)));
            if (method.Specificity < 1)
                options.Add(("specificity", Show.Exact(method.Specificity)));
            return new(purpose, options);
        }

        if (correlation == 0)
            return [At(0, cap: null, "Plan as for independent samples")];
        return
        [
            At(correlation, clusters.UsualSize, "Plan pools that are each one such cluster"),
            At(estimate.Lower, clusters.UsualSize, "The same at the interval's cautious end, where they save least"),
            At(0, cap: null, "Larger pools, of several clusters, may save more. Plan them as independent"),
        ];
    }

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("purpose", Purpose);
        json.WriteString("command", Command);
        json.Object("options", Options, options => options.ForEach(own => json.WriteString(own.Name, own.Value)));
    }

    private static string Typed(double value) => Show.Exact(Words.Rounded(value, digits: 3));
}

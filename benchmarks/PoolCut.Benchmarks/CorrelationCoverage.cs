using MathNet.Numerics.Distributions;
using PoolCut.Surveillance;

namespace PoolCut.Benchmarks;

/// <summary>How often the 95% interval of a correlation holds the truth, in synthetic households of 1 to 6.</summary>
internal static class CorrelationCoverage
{
    private const int Trials = 4000;
    private const int LargestHousehold = 6;

    private static readonly (int Households, double Prevalence, double Sensitivity, double Specificity)[] Surveys =
        [(30, 0.05, 1, 1), (100, 0.05, 1, 1), (1000, 0.05, 1, 1), (1000, 0.05, 0.9, 0.99)];

    private static readonly double[] Correlations = [0, 0.05, 0.3, 0.7];

    public static void Run()
    {
        var random = new Random(1);
        foreach (var (households, p, sensitivity, specificity) in Surveys)
        {
            Console.Write($"{households} households, p = {p}, Se = {sensitivity}, Sp = {specificity}:");
            foreach (var rho in Correlations)
            {
                ClusterCount Household()
                {
                    var size = random.Next(1, LargestHousehold + 1);
                    var risk = rho == 0 ? p : Beta.Sample(random, p * (1 - rho) / rho, (1 - p) * (1 - rho) / rho);
                    var reads = risk * sensitivity + (1 - risk) * (1 - specificity);
                    return new(size, Enumerable.Range(0, size).Count(_ => random.NextDouble() < reads));
                }

                var covered = Enumerable.Range(0, Trials).Count(_ =>
                {
                    var survey = Enumerable.Range(0, households).Select(_ => Household());
                    var estimate = ClusterCorrelation.Estimate(survey, 0.95, sensitivity, specificity);
                    return estimate.Lower <= rho && rho <= estimate.Upper;
                });
                Console.Write($"  {(double)covered / Trials:P1} at {rho}");
            }

            Console.WriteLine();
        }
    }
}

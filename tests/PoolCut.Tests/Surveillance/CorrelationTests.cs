using System.Globalization;
using PoolCut.Surveillance;

namespace PoolCut.Tests.Surveillance;

/// <summary>Clusters are written as in <c>7x1/4</c>: seven clusters, each with one positive of four.</summary>
public class CorrelationTests
{
    [Fact]
    public void The_estimates_and_limits_are_those_of_SciPy()
    {
        var rows = File.ReadAllLines(Path.Combine(Repository.Root, "tests", "reference", "correlation.csv"))[1..];
        Assert.NotEmpty(rows);
        foreach (var cells in rows.Select(row => row.Split(',')))
        {
            var numbers = Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture));
            var estimate = ClusterCorrelation.Estimate(Parse(cells[0]), 0.95, numbers[0], numbers[1]);
            double[] found = [estimate.Prevalence, estimate.Correlation!.Value, estimate.Lower, estimate.Upper];
            Assert.All(numbers[2..].Zip(found), pair => Assert.Equal(pair.First, pair.Second, 1e-6));
        }
    }

    /// <summary>
    /// Two parameters fit the three outcomes of pairs exactly, so the readings' own mean and covariance are the
    /// estimates. Errors scale the covariance by (Se + Sp − 1)².
    /// </summary>
    [Theory]
    [InlineData(800, 120, 80, 1, 1)]
    [InlineData(800, 140, 60, 0.85, 0.98)]
    [InlineData(999_000_000, 900_000, 100_000, 1, 1)]
    public void Pairs_have_a_closed_form(long none, long one, long both, double sensitivity, double specificity)
    {
        double pairs = none + one + both;
        var reads = (one / 2.0 + both) / pairs;
        var youden = sensitivity + specificity - 1;
        var p = (reads - (1 - specificity)) / youden;
        var rho = (both / pairs - reads * reads) / (youden * youden * p * (1 - p));

        ClusterCount[] counts = [new(2, 0, none), new(2, 1, one), new(2, 2, both)];
        var estimate = ClusterCorrelation.Estimate(counts, 0.95, sensitivity, specificity);
        Assert.Equal(1, estimate.Prevalence / p, 1e-6);
        Assert.Equal(rho, estimate.Correlation!.Value, 1e-6);
    }

    [Theory]
    [InlineData("90x0/1 10x1/1", 1, 0.1)]
    [InlineData("50x0/4", 1, 0)]
    [InlineData("50x4/4", 1, 1)]
    [InlineData("20x0/4 20x1/1", 1, 0.2)]
    [InlineData("1x3/30", 1, 0.1)]
    [InlineData("97x0/4 3x1/4", 0.98, 0)]
    public void Results_that_cannot_tell_give_no_estimate(string clusters, double specificity, double prevalence)
    {
        var estimate = ClusterCorrelation.Estimate(Parse(clusters), specificity: specificity);
        Assert.Equal((null, 0, 1), (estimate.Correlation, estimate.Lower, estimate.Upper));
        Assert.Equal(prevalence, estimate.Prevalence, 1e-12);
        Assert.Equal("correlation-unknown", Assert.Single(estimate.Notices).Code);
    }

    [Theory]
    [InlineData("300x0/3 30x3/3", 1, "no-cluster-is-mixed")]
    [InlineData("80x1/5 20x2/5", 0, "every-cluster-positive")]
    [InlineData("100x0/5 100x1/5", 0, "never-two-positives")]
    [InlineData("100x0/4 3x1/4", 0, "few-telling-clusters")]
    public void An_estimate_at_an_end_is_that_end_and_odd_results_are_told(string clusters, double rho, string code)
    {
        var estimate = ClusterCorrelation.Estimate(Parse(clusters));
        Assert.Equal(rho, estimate.Correlation);
        Assert.Equal(rho, rho == 0 ? estimate.Lower : estimate.Upper);
        Assert.Equal(code, estimate.Notices[0].Code);
    }

    [Theory]
    [InlineData("0x1/2", 1, "no-clusters")]
    [InlineData("5x3/2", 1, "impossible-cluster")]
    [InlineData("5x0/0", 1, "impossible-cluster")]
    [InlineData("2x1/2000000", 1, "cluster-too-large")]
    [InlineData("2x1/101", 0.9, "cluster-too-large")]
    [InlineData("2x1/2", 0, "uninformative-pool-test")]
    public void Impossible_input_is_refused(string clusters, double sensitivity, string code) =>
        Tables.Read.Refuses(() => ClusterCorrelation.Estimate(Parse(clusters), sensitivity: sensitivity), code);

    /// <summary>A Pólya urn draws the households. Of 400 intervals at 90%, 360 ± 6 should hold the truth.</summary>
    [Fact]
    public void The_interval_covers_at_about_its_level()
    {
        const double P = 0.15, Rho = 0.3;
        var random = new Random(1);
        ClusterCount Household(int size)
        {
            var positives = 0;
            for (var j = 0; j < size; j++)
                positives += random.NextDouble() < (P * (1 - Rho) + positives * Rho) / (1 - Rho + j * Rho) ? 1 : 0;
            return new(size, positives);
        }

        var estimates = Enumerable.Range(0, 400).Select(_ =>
            ClusterCorrelation.Estimate(Enumerable.Range(0, 200).Select(i => Household(2 + i % 4)), confidence: 0.9));
        Assert.InRange(estimates.Count(estimate => estimate is { Lower: <= Rho, Upper: >= Rho }), 342, 378);
    }

    private static IEnumerable<ClusterCount> Parse(string clusters) => clusters.Split(' ')
        .Select(word => Array.ConvertAll(word.Split('x', '/'), int.Parse))
        .Select(parts => new ClusterCount(parts[2], parts[1], parts[0]));
}

using PoolCut.Reporting.Surveillance;
using PoolCut.Surveillance;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Surveillance;

public class PrevalenceTests
{
    [Fact]
    public void Estimates_and_limits_match_the_reference_table() => Assert.All(Repository.Reference("prevalence.csv"), row =>
    {
        var options = $"positive-pools={row["positive_pools"]}|pools={row["pools"]}|pool-sizes={row["pool_sizes"]}"
            + $"|estimator={row["estimator"]}|interval={row["interval"]}|confidence={row["confidence"]}";
        var group = PrevalenceReport.Answer(Ask.Request((byte[]?)null, options)).Json().List("groups")[0];
        Assert.Equal(row.Number("estimate"), group.Double("estimate"), 1e-9);
        Assert.Equal(row.Number("lower"), group.Double("lower"), 1e-6);
        Assert.Equal(row.Number("upper"), group.Double("upper"), 1e-6);
    });

    [Theory]
    [InlineData(1000, 50, 3, 1, 1)]
    [InlineData(1_000_000, 1_000_000, 1, 1, 1)]
    [InlineData(10, 200, 60, 0.9, 0.97)]
    public void One_pool_size_has_a_closed_form(int size, long pools, long positives, double sensitivity, double specificity)
    {
        var rate = -Math.Log((sensitivity - (double)positives / pools) / (sensitivity + specificity - 1)) / size;
        var expected = rate < 1e-9 ? rate : 1 - Math.Exp(-rate);
        var estimate =
            PooledPrevalence.Estimate([new(size, pools, positives)], new() { Sensitivity = sensitivity, Specificity = specificity });
        Assert.Equal(1, estimate.Value / expected, 1e-9);
    }

    /// <summary>Burrows (1987) gives Firth's estimate for one size in closed form.</summary>
    [Theory]
    [InlineData(1000, 20, 20)]
    [InlineData(25, 8, 3)]
    [InlineData(1, 8, 3)]
    public void Firth_for_one_size_is_Burrows(int size, long pools, long positives)
    {
        var expected = 1 - Math.Pow(1 - positives / (pools + (size - 1) / (2.0 * size)), 1.0 / size);
        Assert.Equal(expected,
            PooledPrevalence.Estimate([new(size, pools, positives)], new() { Estimator = PrevalenceEstimator.Firth }).Value, 1e-12);
    }

    [Fact]
    public void The_highest_of_several_peaks_is_found_as_by_brute_force()
    {
        var random = new Random(5);
        var warned = 0;
        for (var trial = 0; trial < 150; trial++)
        {
            var pools = RandomPools(random);
            var method =
                new PrevalenceMethod { Sensitivity = 0.7 + 0.3 * random.NextDouble(), Specificity = 0.8 + 0.2 * random.NextDouble() };
            var estimate = PooledPrevalence.Estimate(pools, method);
            var top = LogLikelihood(estimate.Value);
            foreach (var p in Enumerable.Range(0, 3001).Select(i => Math.Pow(i / 3000.0, 3)))
            {
                Assert.True(LogLikelihood(p) <= top + 1e-9);
                Assert.True((p >= estimate.Lower && p <= estimate.Upper) || LogLikelihood(p) < top - 1.9207);
            }

            foreach (var limit in new[] { estimate.Lower, estimate.Upper }.Where(limit => limit is > 0 and < 0.999))
                Assert.Equal(3.841458820694124, 2 * (top - LogLikelihood(limit)), 1e-7);
            warned += estimate.Warnings.Count(warning => warning.Contains("peak", StringComparison.Ordinal));

            double LogLikelihood(double p) => pools.Sum(count =>
            {
                var positive = method.Sensitivity - (method.Sensitivity + method.Specificity - 1) * Math.Pow(1 - p, count.Size);
                return count.PositivePools * Math.Log(positive) + (count.Pools - count.PositivePools) * Math.Log(1 - positive);
            });
        }

        Assert.True(warned > 0);
    }

    [Fact]
    public void Every_method_gives_ordered_probabilities_for_any_results()
    {
        var random = new Random(6);
        for (var trial = 0; trial < 1500; trial++)
        {
            var pools = RandomPools(random);
            if (trial % 5 < 2)
                pools = [.. pools.Select(count => count with { PositivePools = trial % 5 * count.Pools })];
            var method = new PrevalenceMethod
            {
                Estimator = (PrevalenceEstimator)random.Next(2),
                Interval = (PrevalenceInterval)random.Next(4),
                Confidence = random.GetItems([0.5, 0.95, 0.9999], 1)[0],
                Sensitivity = random.Next(2) == 0 ? 1 : 0.9,
                Specificity = random.Next(2) == 0 ? 1 : 0.95,
            };
            var (value, lower, upper, _, warnings) = PooledPrevalence.Estimate(pools, method);
            var about = $"{string.Join(' ', pools)} {method}: {value} {lower} {upper}";
            Assert.True(lower >= 0 && lower < upper && upper <= 1 && value is >= 0 and <= 1, about);
            Assert.True((lower <= value && value <= upper) || warnings.Any(w => w.Contains("outside", StringComparison.Ordinal)), about);
        }
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(0.9, 0.98)]
    public void The_exact_interval_for_unequal_sizes_covers_at_least_its_level(double sensitivity, double specificity)
    {
        int[] sizes = [1, 3, 3, 10, 25, 25, 60];
        var method = new PrevalenceMethod { Interval = PrevalenceInterval.Exact, Sensitivity = sensitivity, Specificity = specificity };
        var outcomes = Enumerable.Range(0, 1 << sizes.Length)
            .Select(bits => sizes.Select((size, i) => new PoolCount(size, 1, (bits >> i) & 1)).ToArray())
            .Select(pools => (Pools: pools, Estimate: PooledPrevalence.Estimate(pools, method))).ToList();
        foreach (var p in Enumerable.Range(1, 99).Select(i => Math.Pow(i / 100.0, 2)))
        {
            Assert.InRange(outcomes.Where(o => o.Estimate.Lower <= p && p <= o.Estimate.Upper).Sum(o => Chance(o.Pools, p)),
                0.95, 1.000001);
        }
        foreach (var seen in (int[])[2, 5])
        {
            var (_, lower, upper, _, _) = outcomes.Find(o => Positives(o.Pools) == seen).Estimate;
            Assert.Equal(0.025, outcomes.Where(o => Positives(o.Pools) >= seen).Sum(o => Chance(o.Pools, lower)), 1e-10);
            if (upper < 1)
                Assert.Equal(0.025, outcomes.Where(o => Positives(o.Pools) <= seen).Sum(o => Chance(o.Pools, upper)), 1e-10);
        }

        static long Positives(PoolCount[] pools) => pools.Sum(pool => pool.PositivePools);

        double Chance(PoolCount[] pools, double p) => pools.Aggregate(1.0, (product, pool) =>
            product * Math.Abs(1 - pool.PositivePools - (sensitivity - (sensitivity + specificity - 1) * Math.Pow(1 - p, pool.Size))));
    }

    /// <summary>The textbook forms in p, where the library works in −ln(1 − p).</summary>
    [Fact]
    public void With_an_imperfect_test_Firth_and_the_score_limits_solve_their_equations()
    {
        PoolCount[] pools = [new(1, 30, 1), new(5, 40, 6), new(25, 20, 9)];
        var method = new PrevalenceMethod { Estimator = PrevalenceEstimator.Firth, Sensitivity = 0.9, Specificity = 0.98 };
        foreach (var (interval, gart) in new[] { (PrevalenceInterval.Score, 0), (PrevalenceInterval.SkewScore, 2.841458820694124 / 6) })
        {
            var (value, lower, upper, _, _) = PooledPrevalence.Estimate(pools, method with { Interval = interval });
            Assert.Equal(0, Score(value) + Sum(value, (n, _, f, d1, d2) => n * d1 * d2 / (f * (1 - f))) / (2 * Information(value)), 1e-9);
            Assert.Equal(1.959963984540054, Statistic(lower), 1e-10);
            Assert.Equal(-1.959963984540054, Statistic(upper), 1e-10);

            double Statistic(double p) => Score(p) / Math.Sqrt(Information(p)) - gart * ThirdMoment(p) / Math.Pow(Information(p), 1.5);
        }

        double Score(double p) => Sum(p, (n, x, f, d1, _) => (x - n * f) * d1 / (f * (1 - f)));

        double ThirdMoment(double p) => Sum(p, (n, _, f, d1, _) => n * Math.Pow(d1, 3) * (1 - 2 * f) / Math.Pow(f * (1 - f), 2));

        double Information(double p) => Sum(p, (n, _, f, d1, _) => n * d1 * d1 / (f * (1 - f)));

        double Sum(double p, Func<double, double, double, double, double, double> term) => pools.Sum(c => term(
            c.Pools,
            c.PositivePools,
            0.9 - 0.88 * Math.Pow(1 - p, c.Size),
            0.88 * c.Size * Math.Pow(1 - p, c.Size - 1),
            -0.88 * c.Size * (c.Size - 1) * Math.Pow(1 - p, c.Size - 2)));
    }

    [Fact]
    public void Groups_that_look_alike_are_pointed_out() => Assert.Contains(
        "kept apart", PoolFile.Read(Ask.Request("site,size,result\nCafé,5,1\nCAFE\u0301,5,0", "by=site")).Warnings[0],
            StringComparison.Ordinal);

    [Fact]
    public void Results_that_no_prevalence_explains_do_not_give_an_interval_of_no_width()
    {
        var estimate = PooledPrevalence.Estimate([new(5, 500, 0)], new() { Specificity = 0.9, Interval = PrevalenceInterval.Exact });
        Assert.Equal((0, PrevalenceInterval.Likelihood), (estimate.Value, estimate.Interval));
        Assert.Equal(1 - Math.Exp(-3.841458820694124 / 2 / 2500), estimate.Upper, 1e-12);
    }

    [Theory]
    [InlineData("positive-pools=5|pools=4|pool-sizes=7", "5 positive pools among 4")]
    [InlineData("positive-pools=1 2|pools=4|pool-sizes=7", "one value for each")]
    [InlineData("positive-pools=1|pools=4", "all three")]
    [InlineData("positive-pools=0|pools=0|pool-sizes=7", "no pools")]
    [InlineData("positive-pools=1|pools=4|pool-sizes=7|by=site", "--by")]
    [InlineData("positive-pools=1|pools=4|pool-sizes=7|sensitivity=0.5|specificity=0.5", "more than 1")]
    [InlineData("positive-pools=1|pools=4|pool-sizes=7|confidence=0.05", "confidence")]
    [InlineData("positive-pools=9000 9000|pools=90000 90000|pool-sizes=7 8|interval=exact", "too many pools")]
    public void Bad_questions_are_refused(string options, string cause) =>
        Ask.Refuses(() => PrevalenceReport.Answer(Ask.Request((byte[]?)null, options)), cause);

    [Theory]
    [InlineData("pool,pool size,result\n1,7,pos\n2,7,neg\n3,7,neg\n4,7,invalid", "")]
    [InlineData("size,pools,positive pools\n7,3,1", "")]
    [InlineData("Pool size;Positive;Negative\n7;1;2", "")]
    [InlineData("size,positive\n7,1\n7,0\n7,0", "")]
    [InlineData("size,pools,positive pools\n7,3,1", "by=size")]
    [InlineData("n,result\n7,1\n7,0\n7,0", "")]
    [InlineData("size,result,count\n7,positive,1\n7,negative,2", "")]
    [InlineData("result\npositive\nnegative\nnegative", "pool-sizes=7")]
    public void Each_layout_of_a_file_gives_the_same_pools(string file, string options) =>
        Assert.Equal([new PoolCount(7, 3, 1)], PoolFile.Read(Ask.Request(file, options)).Groups.Single().Pools);

    [Fact]
    public void A_group_without_a_usable_pool_is_named()
    {
        var file = PoolFile.Read(Ask.Request("site,size,result\nA,5,pos\nB,5,invalid", "by=site"));
        Assert.Equal(("A", 1), (file.Groups.Single().Name, file.Source!.Rows));
        Assert.Contains("There is no usable pool, and so no estimate, for 'B'.", file.Warnings);
    }

    [Fact]
    public void A_group_name_stays_text()
    {
        var report = PrevalenceReport.Answer(Ask.Request("site,size,result\n=1+1,5,pos\n\u001b[31mred,5,neg", "by=site"));
        using StringWriter csv = new(), text = new();
        report.ToTable().WriteCsv(csv);
        report.WriteText(text);
        Assert.Contains("\n'=1+1,", csv.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', $"{csv}{text}{string.Concat(report.Warnings)}");
    }

    [SharedFact]
    public void The_mosquito_pools_give_the_published_estimate()
    {
        var file = File.ReadAllBytes(Repository.Shared("data/vectorsurv_pools.csv"));
        var virus = PrevalenceReport.Answer(Ask.Request(file, "by=test_target_acronym")).Json().List("groups")
            .Single(g => g.Text("name") == "WNV");
        Assert.Equal((33, 838), (virus.Double("positivePools"), virus.Double("pools")));
        Assert.Equal(0.0021392401529538507, virus.Double("estimate"), 1e-13);
        Assert.Equal(2, PrevalenceReport.Answer(Ask.Request(file, "by=test_target_acronym")).Warnings.Count);
        Assert.Contains(PrevalenceReport.Answer(Ask.Request(file)).Warnings, w =>
            w.Contains("--by 'test_target_acronym'", StringComparison.Ordinal));
    }

    private static PoolCount[] RandomPools(Random random) =>
    [
        .. random.GetItems([1, 2, 5, 20, 100, 1000], random.Next(1, 5)).Select(size => (Size: size, Pools: random.Next(1, 30)))
            .Select(count => new PoolCount(count.Size, count.Pools, random.Next(count.Pools + 1))),
    ];
}

using System.Text;
using PoolCut.Reporting.Surveillance;
using PoolCut.Reporting.Tables;
using PoolCut.Surveillance;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Surveillance;

public class DilutionTests
{
    [Theory]
    [InlineData(1, 0.85)]
    [InlineData(1.1, 0.6)]
    public void The_forecast_agrees_with_counting_sample_by_sample(double shift, double keep)
    {
        var random = new Random(7);
        var cts = Enumerable.Range(0, 500).Select(_ => 15 + 23 * random.NextDouble()).ToArray();
        var forecast = DilutionForecast.FromCts(cts, 37, shift);
        var shares = Enumerable.Range(1, 1000).Select(size => cts.Count(ct => ct + shift * Math.Log2(size) <= 37) / 500.0).ToList();
        Assert.Equal(shares, Enumerable.Range(1, 1000).Select(forecast.Sensitivity));
        Assert.Equal(shares.FindLastIndex(share => share >= keep) + 1, forecast.LargestPool(keep));
    }

    [Fact]
    public void A_sample_that_lands_on_the_cut_off_is_detected_and_one_past_it_never_is()
    {
        Assert.Equal(8, DilutionForecast.FromCts([29.3], 32.3).LargestPool());
        Assert.Null(DilutionForecast.FromCts([30, 38], 37).LargestPool());
    }

    [Theory]
    [InlineData("Ct\n34.5\n30.125\n", 0)]
    [InlineData("Ct\n(cycles)\n３４．５\n30.125\n", 1)]
    [InlineData("Ct values of 2024\n\nCq\n34,5\n30,125\nUndetermined\n0\n", 2)]
    [InlineData("id;Ct N gene;Ct control\n1;30,125;20\n2;34,5;20\n3;;20\nMean;32,3;20", 2)]
    [InlineData("result,ct\npositive,34.5\nnegative,45\nPOS,30.125", 1)]
    public void Ct_values_are_read_however_they_were_saved(string file, int leftOut)
    {
        var json = DilutionReport.Answer(Ask.Request(file, "cutoff=37")).Json();
        Assert.Equal((5, 2, leftOut),
            (json.Double("largestPool"), json.Double("samples"), json.List("leftOut").Sum(gap => gap.Double("count"))));
    }

    [Theory]
    [InlineData("ct\n30", "", "--cutoff")]
    [InlineData("site,ct\nA,high\nB,30", "cutoff=37", "Row 2")]
    [InlineData("ct\n30\n340", "cutoff=37", "Row 3")]
    [InlineData("ct\n30.5\n31,5", "cutoff=37", "decimal point set by '30.5' in row 2")]
    [InlineData("ct_n,ct_orf\n30,31", "cutoff=37", "--ct-column")]
    [InlineData("ct\n30", "cutoff=37|shift=0", "shift")]
    public void Bad_questions_are_refused(string file, string options, string cause) =>
        Ask.Refuses(() => DilutionReport.Answer(Ask.Request(file, options)), cause);

    [Theory]
    [InlineData("size,sensitivity\n4,0.931\n2,1")]
    [InlineData("Pool size;Sensitivity\r\n2;100%\r\n4;93,1 %")]
    [InlineData("Pool size\tSensitivity (%)\n2\t100%\n4\t93.1")]
    [InlineData("size,sensitivity\n-,-\n2,1\n4,0.931")]
    [InlineData("n;PPA %\n2;1\n4;0,931")]
    public void A_dilution_table_may_hold_shares_or_percentages(string file)
    {
        var curve = DilutionTable.Read(new MemoryStream(Encoding.UTF8.GetBytes(file)));
        Assert.Equal((1, 0.931), (curve.At(2), curve.At(4)));
    }

    [Theory]
    [InlineData("size,sensitivity\n1,0.9\n5,95", "Row 3")]
    [InlineData("size,sensitivity\n1,0.9\n5,", "Row 3")]
    [InlineData("size,sensitivity\n0,0.9", "Row 2")]
    [InlineData("size,share\n1,0.9", "'sensitivity'")]
    public void A_dilution_table_with_a_gap_is_refused(string file, string cause) =>
        Ask.Refuses(() => DilutionTable.Read(new MemoryStream(Encoding.UTF8.GetBytes(file))), "--dilution", cause);

    [SharedFact]
    public void The_published_Cq_values_allow_pools_of_ten()
    {
        var json = DilutionReport.Answer(Ask.Request(File.ReadAllBytes(Repository.Shared("data/cq_positives.csv")), "cutoff=37")).Json();
        Assert.Equal((10, 1632), (json.Double("largestPool"), json.Double("samples")));
        Assert.Equal(0.8511, json.List("sizes")[9].Double("sensitivity"), 5e-5);
    }
}

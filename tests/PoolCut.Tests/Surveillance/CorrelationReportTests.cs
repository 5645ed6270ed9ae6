using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Surveillance;

/// <summary>In these tables, a space stands for a line break.</summary>
public class CorrelationReportTests
{
    /// <summary>Each holds five pairs: two clean, one mixed, two positive. So p = 1/2, and ρ = 1 − 2 × 1/5.</summary>
    [Theory]
    [InlineData("household,result a,0 b,0 c,0 d,1 e,1 a,0 b,0 c,1 d,1 e,1 ,1 NA,1 a,invalid PC,1", "")]
    [InlineData("pool,pool_result,individual_result 1,0,0 1,0,0 2,0,0 2,0,0 3,1,0 3,1,1 4,1,1 4,1,1 5,1,1 5,1,1", "")]
    [InlineData("hh_id,hh_size,positive 1,2,0 1,2,0 2,2,0 2,2,0 3,2,0 3,2,1 4,2,1 4,2,1 5,2,1 5,2,1",
        "result-column=positive")]
    [InlineData("household,result a,0 A,0 1,0 1.0,0 1.1,0 1.1,1 1.10,1 1.10,1 h1,1 H1,1", "")]
    [InlineData("family,ct a,0 a,39 b,0 b,0 c,0 c,20 d,21 d,22 e,23 e,24", "cutoff=38")]
    [InlineData("run,pool,result 1,1,0 1,1,0 1,2,0 1,2,0 2,1,0 2,1,1 2,2,1 2,2,1 3,1,1 3,1,1",
        "cluster-column=run pool")]
    [InlineData("household,result,count a,neg,2 b,neg,2 c,neg,1 c,pos,1 d,pos,2 e,pos,2", "")]
    [InlineData("household,size,positives a,2,0 b,2,0 c,2,1 d,2,2 e,2,2 Total,10,5", "")]
    [InlineData("households,members,cases 1,2,0 2,2,0 3,2,1 4,2,2 5,2,2", "")]
    [InlineData("positives,negatives 0,2 0,2 1,1 2,0 2,0", "")]
    [InlineData("size,positives,households 2,0,2 2,1,1 2,2,2 3,0,0", "")]
    [InlineData("n,positives,count,site 2,0,2,A 2,1,1,A 2,2,2,A 2,1,9,B 2,3,1,A",
        "size-column=n|where=site=A|skip-bad-rows=")]
    public void Each_layout_gives_the_same_answer(string table, string options)
    {
        var json = Ask.Correlation(table.Replace(' ', '\n'), options).Json();
        Assert.Equal((5, 10, 5), (json.Double("clusters"), json.Double("samples"), json.Double("positives")));
        Assert.Equal(0.6, json.Double("correlation"), 1e-6);
        Assert.Equal(
            ["0.6 --max-pool 2", "0 --max-pool 2", "0"],
            json.List("plans").Select(plan => plan.Text("command")!.Split("poolcut plan -p 0.5 --correlation ")[1]));
    }

    [Theory]
    [InlineData("sample,result 1,0 2,1", "column-not-found")]
    [InlineData("pool,pool_result 1,negative 1,negative", "column-not-found")]
    [InlineData("household,pool,result a,1,0 a,1,1", "ambiguous-column")]
    [InlineData("sample,household,FluA,RSV a,H0,positive,negative b,H0,negative,negative", "ambiguous-column")]
    [InlineData("household,size,positive a,2,0 a,2,1", "cluster-repeats")]
    [InlineData("household,ct a,25 a,30", "results-are-cts")]
    [InlineData("household,target,result a,FluA,0 a,RSV,1", "several-targets")]
    public void A_table_that_could_be_misread_is_refused(string table, string code) =>
        Read.Refuses(() => Ask.Correlation(table.Replace(' ', '\n')), code);

    [Theory]
    [InlineData("2024-01-02", true)]
    [InlineData("2024-01-01T17:30", false)]
    public void A_name_that_comes_again_on_another_date_is_told(string date, bool isTold)
    {
        var report = Ask.Correlation($"date,pool,result\n2024-01-01T09:00,1,0\n{date},1,1\n");
        Assert.Equal(isTold, report.Notices.Any(notice => notice.Code == "clusters-span-occasions"));
    }

    [Theory]
    [InlineData("household,result H1,0 h1,1", "", "cluster-names-joined")]
    [InlineData("household,result H-01,0 H1,1", "", "cluster-names-alike")]
    [InlineData("household,result 1-11,0 11-1,1", "", null)]
    [InlineData("MRN,household,result 7,a,1 7,a,1 8,a,0", "", "people-repeat")]
    [InlineData("patient_id,household,date,result 7,a,2024-01-01,1 7,a,2024-01-03,1 8,a,2024-01-01,0",
        "cluster-column=household date", "people-repeat")]
    [InlineData("member,site,household,result 1,A,1,0 2,A,1,0 1,B,1,1 2,B,1,1", "cluster-column=household site", null)]
    public void Names_that_split_a_cluster_or_repeat_a_person_are_told(string table, string options, string? code)
    {
        var codes = Ask.Correlation(table.Replace(' ', '\n'), options).Notices.Select(notice => notice.Code);
        Assert.Equal(code, codes.SingleOrDefault(own => own == "people-repeat" || own.Contains("cluster-names")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void People_are_known_under_any_header_by_lying_in_one_cluster(bool areOwn)
    {
        var rows = Enumerable.Range(0, 80).Select(i => $"{(areOwn ? i / 2 : i / 2 % 31)},H{i / 4},{i / 2 % 2}\n");
        var report = Ask.Correlation("Kennung,household,result\n" + string.Concat(rows));
        Assert.Equal(areOwn, report.Notices.Any(notice => notice.Code == "people-repeat"));
    }

    [Fact]
    public void Groups_do_not_share_a_cluster_of_one_name()
    {
        var json = Ask.Correlation("site,pool,result\nA,1,0\nB,1,1\nA,1,0\nB,2,1\nB,1,0\n", "by=site").Json();
        var counts = json.List("groups").Select(group => (group.Double("clusters"), group.Double("samples")));
        Assert.Equal([(1, 2), (2, 3)], counts);
    }

    [SharedFact]
    public void The_pools_of_the_HIV_survey_show_no_correlation()
    {
        var json = Ask.Correlation(Ask.Shared("data/hivsurv.csv")).Json();
        Assert.Equal((86, 0), (json.Double("clusters"), json.Double("correlation")));
        Assert.Equal(35.0 / 428, json.Double("prevalence"), 1e-7);
    }
}

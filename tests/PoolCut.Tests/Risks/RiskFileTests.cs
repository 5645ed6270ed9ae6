using PoolCut.Files;
using PoolCut.Files.Risks;
using PoolCut.Files.Sources;
using PoolCut.Tests.Tables;

namespace PoolCut.Tests.Risks;

public class RiskFileTests
{
    [Theory]
    [InlineData("sample,risk\nA,0.005\nB,0.25")]
    [InlineData("Sample ID;Risk\nA;0,005\nB;0,25")]
    [InlineData("risk,barcode\n0.5%,A\n25 %,B")]
    [InlineData("sample\tRisk (%)\nA\t0.5\nB\t25")]
    [InlineData("name,risk group,probability\nA,low,5e-3\n# a note\nB,high,.25")]
    [InlineData("sample,class,risk\nA,average,0.005\nB,all,0.25\nMean,,0.1275")]
    [InlineData("```csv\nsample,risk\nA,0.005\nB,0.25\n```")]
    public void Risks_are_read_as_people_write_them(string text)
    {
        var file = Open(text);
        Assert.Equal(["A", "B"], file.Names);
        Assert.Equal([0.005, 0.25], file.Risks);
    }

    [Fact]
    public void A_workbook_is_read()
    {
        var book = Xlsx.Of([[["sample", "risk", "class"], ["A", 0.005, "low"], ["B", 1, "known"]]]);
        var file = new RiskFile(Read.Pipe(book), new(), batch: null, default);
        Assert.Equal([0.005, 1], file.Risks);
        Assert.Equal(["low", "known"], file.Classes!);
    }

    [Theory]
    [InlineData("sample,risk\nA,0.1\nB,-0.1", "risk-out-of-range", "Row 3")]
    [InlineData("sample,risk\nA,0.1\nB,101%", "risk-out-of-range", "101%")]
    [InlineData("sample,risk\nA,0.1\nB,1.5", "risk-out-of-range", "--risk-unit percent")]
    [InlineData("sample,risk %\nA,0.1\nB,0.5", "risk-unit-unsettled", "--risk-unit fraction")]
    [InlineData("sample,risk\nA,0.1\nB,5%", "risk-unit-unsettled", "'risk'")]
    [InlineData("sample,risk per 1000\nA,0.1", "risk-in-other-unit", "Convert it")]
    [InlineData("sample,risk\n,%\nA,0.1\nB,0.5", "risk-unit-unsettled", "--risk-unit percent")]
    [InlineData("sample,risk\nA,0.1\nB,", "risk-missing", "'B'")]
    [InlineData("sample,risk\nA,0.1\nB", "risk-missing", "Row 3")]
    [InlineData("sample,risk\nA,0.1\nB,NA", "risk-missing", "--skip-bad-rows")]
    [InlineData("sample,risk\nA,0.1\nB,high", "risk-not-a-number", "'high'")]
    [InlineData("sample,risk\nA,0.1\n,0.2", "risk-without-name", "Row 3")]
    [InlineData("sample,risk\nA,0.1\nB,0.1\nA,0.2", "risk-repeated", "rows 2 and 4")]
    [InlineData("class,risk\nlow,0.1", "neither-samples-nor-classes", "--sample-column")]
    [InlineData("class,risk,share\nlow,0.01,0.7\nhigh,0.1,0.2", "shares-do-not-add-up", "0.9")]
    [InlineData("class,risk,share\nlow,0.01,70%\nhigh,0.1,40%", "shares-do-not-add-up", "110%")]
    [InlineData("class,risk,share\nlow,0.01,1.2\nhigh,0.1,-0.2", "class-without-size", "Row 3")]
    [InlineData("class,risk,count\nlow,0.01,0", "risk-count-out-of-range", "not 0")]
    [InlineData("sample,class,risk\nA,low,0.1\nB,average,-1", "risk-out-of-range", "Row 3")]
    public void What_cannot_be_read_one_way_is_refused(string text, string code, string word) =>
        Read.Refuses(() => Open(text), code, word);

    [Fact]
    public void Options_settle_the_unit_and_choose_the_rows()
    {
        const string Text = "sample,risk,site\nA,0.5,x\nB,,x\nC,300,x\nD,1%,x\nE,2,y";
        var options = new RiskOptions { RiskUnit = ShareUnit.Percent, SkipBadRows = true, Where = [new("site", "x")] };
        var file = Open(Text, options);
        Assert.Equal([0.005, 0.01], file.Risks);
        Assert.Equal([3, 4], file.Reading.Omissions.Single().Rows);
    }

    [Theory]
    [InlineData("class,risk,share\nlow,0.01,0.8\nhigh,0.1,0.2", null, 800, 200)]
    [InlineData("class,risk,share (%)\nlow,0.01,80\nhigh,0.1,20", 13, 10, 3)]
    [InlineData("class;risk;number of samples\nlow;0,01;1.200\nhigh;0,1;30", null, 1200, 30)]
    [InlineData("class,risk,n\nlow,1%,30\nhigh,10%,10", 8, 6, 2)]
    [InlineData("class,risk,n\naverage,1%,30\nhigh,10%,10\nTotal,3.25%,40", null, 30, 10)]
    [InlineData("class,risk,count\nlow,1%,80\nhigh,10%,20\nAll samples,2.8%,100", null, 80, 20)]
    [InlineData("class,risk,share\nAll ages,2.8%,1\nlow,1%,0.8\nhigh,10%,0.2", 10, 8, 2)]
    [InlineData("class,risk,patients\nall others,1%,50\nhigh,10%,50", null, 50, 50)]
    public void Classes_make_up_a_batch(string text, int? batch, int low, int high)
    {
        var file = Open(text, batch: batch);
        Assert.Equal([.. Enumerable.Repeat(0.01, low), .. Enumerable.Repeat(0.1, high)], file.Risks);
        Assert.Equal($"high {high}", file.Names[^1]);
    }

    [Fact]
    public void A_batch_is_for_classes_and_says_which_it_lacks()
    {
        Read.Refuses(() => Open("sample,risk\nA,0.1", batch: 5), "batch-of-listed-samples", "--batch");
        var file = Open("class,risk,share\nlow,1%,99%\nhigh,9%,1%", batch: 10);
        Assert.Equal("classes-too-rare", file.Notices.Single().Code);
    }

    [Theory]
    [InlineData("sample,high risk\nA,0\nB,1", null, "risks-are-all-certain")]
    [InlineData("sample,odds\nA,0.5\nB,0.25", "odds", "risks-may-be-no-chances")]
    [InlineData("sample,risk,count\nA,0.1,3\nB,0.2,2", null, "count-beside-samples")]
    public void A_column_that_may_mean_something_else_is_warned_of(string text, string? column, string code) =>
        Assert.Equal(code, Open(text, new() { RiskColumn = column }).Notices.Single().Code);

    [Fact]
    public void An_unread_tube_is_left_out_as_in_a_run()
    {
        var file = Open("sample,risk\nNO READ,1%\nB,2%\nNO READ,");
        Assert.Equal(["B"], file.Names);
        Assert.Contains(file.Notices, notice => notice.Code == "unread-tubes-not-grouped");
    }

    [Fact]
    public void A_column_of_counts_can_be_named() =>
        Assert.Equal(5, Open("sample,risk,beds\nA,0.1,3\nB,0.2,2", new() { CountColumn = "beds" }).Risks.Length);

    [Fact]
    public void A_list_for_a_run_takes_no_average_for_a_sample() => Read.Refuses(
        () => Open("sample,risk\nA,0.1\nMean,0.1", new() { SampleRows = new HashSet<long> { 2, 3 } }),
        "total-among-samples",
        "Row 3");

    [Theory]
    [InlineData("0.0%", "Scaling")]
    [InlineData("0.0%_);[Red](0.0%)", "Scaling")]
    [InlineData("0.0\" %\"", "Literal")]
    [InlineData("0.0\\%", "Literal")]
    [InlineData("0.0_%;-0%", "None")]
    public void A_formats_percent_sign_may_be_mere_text(string format, string sign) =>
        Assert.Equal(sign, PercentFormat.SignOf(format).ToString());

    private static RiskFile Open(string text, RiskOptions? options = null, int? batch = null) =>
        new(Read.Pipe(text), options ?? new(), batch, default);
}

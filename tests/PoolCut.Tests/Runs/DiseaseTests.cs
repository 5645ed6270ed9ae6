using PoolCut.Reporting.Runs;
using PoolCut.Runs;

namespace PoolCut.Tests.Runs;

/// <summary>Runs of several diseases. A test's signs are those of <see cref="Bench.Calls"/>, one a disease.</summary>
public class DiseaseTests
{
    private const string Two = "disease=Flu|Covid=N1,N2 ";
    private const string Pair = Two + "procedure=dorfman n=2";

    /// <summary>Single tests that are not repeated, so that each call shows as it was made.</summary>
    private const string Alone = Two + "prevalence=50% repeats=0 cutoff=38 internal-control=RP";

    private const string Wide = "pool,Flu,N1,N2,RP\nT-R1-001,";

    [Theory]
    [InlineData(Wide + "25,ND,ND,27", "+/-")]
    [InlineData(Wide + "39,25,26,27", "-/+")]
    [InlineData(Wide + "25,25,ND,27", "+/?")]
    [InlineData(Wide + "25,ND,ND,ND", "+/x")]
    [InlineData(Wide + "0,0,0,ND", "x/x")]
    [InlineData(Wide + "25,ND,,27", "./.")]
    [InlineData(Wide + "-,25,25,27", "./.")]
    [InlineData("pool,Flu,Covid,RP\nT-R1-001,ND,ND,ND", "x/x")]
    [InlineData("pool,Flu,Covid\nT-R1-001,negative,Detected", "-/+")]
    [InlineData("pool,Flu result,Covid result\nT-R1-001,positive,undetermined", "+/?")]
    [InlineData("sample,Flu,Covid\nT-R1-001,+,-", "+/-")]
    [InlineData("pool,Flu,Covid\nT-R1-001,0,1", "-/+")]
    [InlineData("pool,Flu,Covid,result\nT-R1-001,positive,negative,positive", "+/-")]
    [InlineData("pool,Flu,Covid,status\nT-R1-001,negative,negative,failed", "x/x")]
    [InlineData("pool,disease,result\nT-R1-001,Flu,negative\nT-R1-001,covid,invalid", "-/x")]
    [InlineData("pool,disease,result\nT-R1-001,Flu,negative\nT-R1-001,Covid,", "./.")]
    [InlineData("pool,target,ct\nT-R1-001,Flu,ND\nT-R1-001,N1,30\nT-R1-001,N2,31\nT-R1-001,RP,25", "-/+")]
    [InlineData("pool,result\nT-R1-001,invalid", "x/x")]
    public void Each_layout_gives_a_result_for_each_disease(string table, string calls) =>
        Assert.Equal(calls, Calls(new Bench(1, Alone).Record(table + "\n")));

    [Theory]
    [InlineData("pool,result\nT-R1-001,negative", "", "result-of-no-disease")]
    [InlineData("pool,ct\nT-R1-001,25", "", "result-of-no-disease")]
    [InlineData("pool,Flu\nT-R1-001,negative", "", "disease-not-in-files")]
    [InlineData("pool,Flu,N1,RP\nT-R1-001,ND,ND,25", "", "disease-not-in-files")]
    [InlineData("pool,Flu,N1,N2\nT-R1-001,ND,ND,ND", "", "target-not-in-files")]
    [InlineData("pool,Flu,Covid,result\nT-R1-001,negative,negative,positive", "", "overall-result-disagrees")]
    [InlineData(Wide + "25,ND,ND,27", "targets=E", "target-without-disease")]
    [InlineData(Wide + "25,ND,ND,27", "disease=RSV", "no-such-disease")]
    public void What_leaves_a_disease_open_is_refused(string table, string options, string code) =>
        Assert.Equal(code, Bench.Refusal(() => new Bench(1, Alone).Record(table + "\n", options)));

    [Theory]
    [InlineData("Flu", "one-disease-named")]
    [InlineData("2%|1%", "disease-is-a-number")]
    [InlineData("Flu|flu", "unfit-disease")]
    [InlineData("A=N1|B=N1", "target-shared")]
    [InlineData("A=B|B=N1", "target-shared")]
    [InlineData("A=N1=FAM|B", "unfit-disease")]
    public void Names_that_could_mix_diseases_up_are_refused(string names, string code) =>
        Assert.Equal(code, Bench.Refusal(() => _ = new Bench(2, $"procedure=dorfman n=2 disease={names}")));

    [Theory]
    [InlineData("RSV,SARS-CoV-2=N1,N2,FluA", true)]
    [InlineData("RSV,Corona=N1,FluA", true)]
    [InlineData("RSV,SARS-CoV-2=N1,Covid-E", false)]
    [InlineData("RSV,H1N1=FluA,H1", false)]
    public void A_disease_that_became_another_s_target_is_told(string diseases, bool isTold)
    {
        var record = new Bench(1, $"prevalence=50% disease={diseases}").Reopened;
        Assert.Equal(isTold, new RunReport(record, []).Notices.Any(notice => notice.Code == "target-like-disease"));
    }

    [Fact]
    public void An_export_is_read_by_targets_or_dyes_that_are_given_late()
    {
        const string Export = "Well,Sample,Fluor,Cq\nA01,T-R1-001,FAM,25\nA01,T-R1-001,HEX,NaN\nA01,T-R1-001,Cy5,NaN\n";
        var bench = new Bench(1, "disease=Flu,Covid prevalence=50%")
            .Record(Export, "disease=Covid=E,S targets=Flu=FAM|E=HEX|S=Cy5");
        Assert.Equal("+/-", Calls(bench));
        Assert.Equal(["E", "S"], bench.Run.Calling.TargetsOf(1));
    }

    [Fact]
    public void A_pool_whose_samples_have_only_another_disease_is_flagged_and_can_be_rechecked()
    {
        var bench = Answer(Answer(new Bench(2, Pair), "+-"), "-+ --");
        Assert.Equal("--/+-", Calls(bench));
        Assert.Equal(["positive-pool-unexplained", "positive-in-negative-pool"], bench.Flags);

        Assert.Equal("-+/+-", Calls(Answer(bench.Recheck(), "-- +-")));
        Assert.Equal(["positive-in-negative-pool", "positive-not-repeated"], bench.Flags);
    }

    [Fact]
    public void A_sub_pool_that_is_unexplained_for_one_disease_does_not_hide_its_pool_for_another()
    {
        var bench = Answer(Answer(Answer(new Bench(4, Two + "pools=2,2"), "++"), "-+ --"), "-- --");
        Assert.Equal(["T-R1-001", "T-R2-001"], bench.Run.Standing.Unexplained.Select(pool => pool.Name));
    }

    [Fact]
    public void A_positive_stands_while_another_disease_is_repeated()
    {
        var bench = Answer(Answer(new Bench(2, Pair), "+?"), "+x --");
        Assert.Equal(("+-/.-", "S1"), (Calls(bench), bench.Next));
        Assert.Equal("+-/--", Calls(Answer(bench, "x-")));
    }

    [Fact]
    public void A_line_is_retested_whole_if_only_another_disease_crosses_it()
    {
        var bench = Answer(new Bench(9, Two + "procedure=square-array n=3"), "++ -- -- -+ -- --");
        Assert.Equal("S1 S2 S3", bench.Next);
        Assert.Contains("for Flu,", Assert.Single(RunReview.Flags(bench.Run)).Text);
    }

    [Fact]
    public void A_correction_may_give_just_the_disease_that_changes()
    {
        const string Table = "pool,disease,result\nT-R1-001,Covid,positive\n";
        var bench = Answer(new Bench(2, Pair), "--").Record(Table, "correct=misread");
        Assert.Equal([Finding.Negative, Finding.Positive], bench.Run.FindTest("T-R1-001")!.Recorded);
        Assert.Equal(("../..", "S1 S2"), (Calls(bench), bench.Next));
    }

    [Theory]
    [InlineData("PC,30,30,30,30", true)]
    [InlineData("PC,ND,30,30,30", false)]
    [InlineData("PC,,30,30,30", null)]
    [InlineData("Flu positive control,30,ND,ND,30\nCovid positive control,ND,30,30,30", true)]
    [InlineData("Flu positive control,30,ND,ND,30\nCovid positive control,ND,30,ND,30", false)]
    [InlineData("Flu positive control,30,ND,ND,30", null)]
    public void Each_disease_needs_its_positive_control(string rows, bool? passes)
    {
        var bench = new Bench(1, Alone).Record($"{Wide}ND,ND,ND,27\n{rows}\n");
        Assert.Equal(passes, bench.Run.Current.Plates[0].Passed(ControlKind.Positive));
        Assert.Equal(passes == false ? "x/x" : "-/-", Calls(bench));
    }

    [Theory]
    [InlineData("FluA,FluB,RSV", true)]
    [InlineData("InfA,SC2,E", true)]
    [InlineData("N1,N2,E", false)]
    [InlineData("SARS-CoV-2_N,COVID_S,E", false)]
    public void Targets_stay_those_of_one_disease_and_one_of_them_splits_the_pool(string targets, bool isTold)
    {
        var bench = new Bench(2, "procedure=dorfman n=2")
            .Record($"pool,{targets}\nT-R1-001,25,ND,ND\n", $"targets={targets}");
        Assert.Equal(("..", "S1 S2"), (bench.Calls, bench.Next));
        Assert.Equal(isTold, bench.Notices.Any(notice => notice.Code == "targets-like-diseases"));
    }

    private static string Calls(Bench bench) => $"{Bench.CallsOf(bench.Run, 0)}/{Bench.CallsOf(bench.Run, 1)}";

    private static Bench Answer(Bench bench, string tests)
    {
        var rows = bench.Run.Awaited.Zip(tests.Split(' '), (test, signs) =>
            $"{test.Name},{Bench.FindingOf(signs[0]).Word()},{Bench.FindingOf(signs[1]).Word()}\n");
        return bench.Record("pool,Flu,Covid\n" + string.Concat(rows));
    }
}

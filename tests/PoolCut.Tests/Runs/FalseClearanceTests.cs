using PoolCut.Files.Runs.Input;
using PoolCut.Runs;

namespace PoolCut.Tests.Runs;

/// <summary>Files that could clear a sample wrongly. In a table, @ is the first test and a bar ends a line.</summary>
public class FalseClearanceTests
{
    private const string One = "prevalence=50% repeats=0 cutoff=38 ";
    private const string Two = One + "disease=FluA|RSV";
    private const string Sti = One + "disease=CT|NG";
    private const string Three = One + "disease=FluA|FluB|SARS-CoV-2=N1,N2 internal-control=RP";
    private const string Wide = "pool,FluA,FluB,N1,N2,RP|";

    [Theory]
    [InlineData(Two, "pool,FluA,RSV,Interpretation|@,neg,neg,Invalid", "xx")]
    [InlineData(Two, "pool,FluA,RSV,QC|@,22,ND,FAIL", "+x")]
    [InlineData(Two, "pool,FluA,RSV,Anything|@,ND,ND,equivocal", "??")]
    [InlineData(Two, "pool,target,ct,Call|@,FluA,ND,Invalid|@,RSV,ND,", "xx")]
    [InlineData(One, "pool,ct,Interpretation|@,Undetermined,Invalid", "x")]
    [InlineData(One, "pool,result,IC|@,negative,Not detected", "x")]
    public void A_plain_failure_in_any_column_is_honoured_and_told(string run, string table, string calls)
    {
        var bench = Record(run, table);
        Assert.Equal(calls, Calls(bench));
        Assert.Contains(bench.Notices, notice => notice.Code == "remarks-beside-results");
    }

    [Theory]
    [InlineData("Note", "Positive")]
    [InlineData("Note", "RSV detected")]
    [InlineData("Note", "FluA not detected RSV detected")]
    [InlineData("Note", "Not detected - repeat")]
    [InlineData("Note", "NO_RESULT")]
    [InlineData("Note", "not valid")]
    [InlineData("status", "IC failure")]
    [InlineData("status", "positive")]
    [InlineData("Invalid", "yes")]
    [InlineData("Call", "1")]
    [InlineData("QCpassed", "FALSE")]
    public void Any_other_word_against_a_negative_is_refused_unless_its_column_is_ignored(string header, string cell)
    {
        var table = $"pool,FluA,RSV,{header}|@,ND,ND,{cell}";
        Assert.Equal("remark-contradicts", Bench.Refusal(() => Record(Two, table)));
        Assert.Equal("--", Calls(Record(Two, table, $"ignore-column={header}")));
    }

    [Theory]
    [InlineData(Two, "pool,FluA,RSV,a,b,c,d|@,ND,ND,No RSV detected,no errors,IC detected,POS-17", "--")]
    [InlineData(Two, "pool,FluA,RSV,Call|@,22,ND,FluA positive", "+-")]
    [InlineData(Two, "pool,target,ct,Call|@,FluA,22,Positive|@,RSV,ND,Positive", "+-")]
    [InlineData(One, "pool,ct,EXPFAIL,NOAMP,Amp Status,Ct Mean,Repeat|@,Undetermined,Y,Y,No Amp,Undetermined,1", "-")]
    [InlineData(One, "pool,ct,Call|@,41.5,Positive", "-")]
    [InlineData(Two, "pool,target,ct,Call|@,FluA,22,Positive|@,RSV,41.5,Positive", "+-")]
    [InlineData(One, "pool,result,IC,Positive control|@,negative,Detected,positive", "-")]
    [InlineData(One + "internal-control=RP", "pool,target,ct,Call|@,N1,ND,Negative|@,RP,25,Positive", "-")]
    [InlineData(Two, "pool,FluA,RSV,Internal Control|@,neg,neg,Pass", "--")]
    [InlineData(Two, "pool,FluA,RSV,IC|@,neg,neg,Valid|NTC,neg,neg,Valid", "--")]
    [InlineData(Two, "pool,FluA,RSV,IC|@,neg,neg,Fail", "xx")]
    [InlineData(Two, "pool,target,result|@,FluA,neg|@,RSV,neg|@,IC,Pass", "--")]
    [InlineData(One, "pool,ct,IC|@,ND,OK", "-")]
    [InlineData(Sti, "pool,CT Ct,NG Ct|@,ND,22", "-+")]
    [InlineData(Sti, "pool,CT,NG|@,22,ND", "+-")]
    [InlineData(Sti, "pool,CT,NG|@,neg,pos", "-+")]
    [InlineData(Sti, "pool,CT,NG|@,1,0", "+-")]
    public void What_is_clear_is_read(string run, string table, string calls) =>
        Assert.Equal(calls, Calls(Record(run, table)));

    [Theory]
    [InlineData(Two, "pool,target,ct,Call|@,FluA,22,Positive|@,RSV,ND,Reactive", "remark-contradicts")]
    [InlineData(Two, "pool,FluA,RSV,Note|@,22,ND,RSV positive", "remark-contradicts")]
    [InlineData(Two, "pool,FluA,RSV,QC|@,ND,ND,PASS|PC,30,30,FAIL", "remark-contradicts")]
    [InlineData(Two, "pool,FluA,RSV,Call|@,ND,ND,Negative|NTC,ND,ND,Positive", "remark-contradicts")]
    [InlineData(One, "pool,ct,QC|@,ND,E102|NTC,ND,Pass", "remark-contradicts")]
    [InlineData(One, "pool,ct,Call|@,ND,+", "remark-contradicts")]
    [InlineData(Sti, "pool,NG,Ct|@,negative,Undetermined", "ct-or-disease")]
    [InlineData(Sti, "pool,NG result,CT|@,positive,22", "ct-or-disease")]
    [InlineData(Sti, "pool,ng,ct|@,negative,0", "ct-or-disease")]
    [InlineData(Sti, "pool,NG,Ct|@,Undetermined,Undetermined", "ct-or-disease")]
    [InlineData(Sti, "pool,CT,CT/NG|@,neg,neg", "disease-not-in-files")]
    public void What_can_be_read_two_ways_is_refused(string run, string table, string code) =>
        Assert.Equal(code, Bench.Refusal(() => Record(run, table)));

    [Theory]
    [InlineData("x  Selected Filter: FAM (465-510)", true)]
    [InlineData("x  Selected Filter: 465-510", true)]
    [InlineData("x  Selected Filter: HEX (533-580)", false)]
    [InlineData("second plate  Selected Filter: FAM (465-510)", false)]
    public void One_filter_of_one_well_shows_one_target(string second, bool isRefused)
    {
        static string Export(string title) => $"Experiment: {title}\nPos\tName\tCp\nA1\tT-R1-001\t\n";
        Bench Both() => new Bench(1, Two)
            .Record([("FluA.txt", Export("x  Selected Filter: FAM (465-510)")), ("RSV.txt", Export(second))], "");
        if (isRefused)
            Assert.Equal("filter-of-two-targets", Bench.Refusal(() => Both()));
        else
            Assert.Equal("--", Calls(Both()));
    }

    [Theory]
    [InlineData(39, 40, true)]
    [InlineData(37, 36, true)]
    [InlineData(39, 38.5, false)]
    public void A_new_cutoff_is_told_until_the_calls_that_it_would_change_are_made_again(int ct, double to, bool isTold)
    {
        var first = Table($"pool,FluA,RSV|@,{ct},ND");
        var bench = new Bench(2, Two).Record(first).Record("pool,FluA,RSV\nT-R1-002,ND,ND\n", $"cutoff={to}");
        Assert.Equal(isTold, CutoffChanges.Doubts(bench.Run).Any());
        Assert.Empty(CutoffChanges.Doubts(bench.Record(first, "correct=cutoff").Run));
    }

    [Fact]
    public void A_signal_without_its_other_target_is_never_dropped_unsaid()
    {
        const string Half = Wide + "@,,,22,,26";
        Assert.Contains(Record(Three, Half).Notices, notice => notice.Code == "signals-unused");
        var cleared = Record(Three, Wide + "@,ND,ND,ND,ND,26");
        Assert.Equal("signal-beside-negative", Bench.Refusal(() => cleared.Record(Table(Half), "correct=why")));
    }

    [Theory]
    [InlineData("Flu A/B positive control,30,30,ND,ND,30|SARS-CoV-2 PC,ND,ND,30,30,30", true)]
    [InlineData("PC_Flu,30,30,ND,ND,30|Covid PC,ND,ND,30,30,30", true)]
    [InlineData("FluA/B positive control,30,ND,ND,ND,30|SARS-CoV-2 PC,ND,ND,30,30,30", false)]
    public void A_positive_control_is_held_to_the_diseases_in_its_name(string rows, bool passes) => Assert.Equal(
        passes, Record(Three, Wide + "@,ND,ND,ND,ND,26|" + rows).Run.Current.Plates[0].Passed(ControlKind.Positive));

    [Fact]
    public void An_overall_result_that_disagrees_is_refused_with_its_columns()
    {
        const string Rows = "pool,FluA,FluB,N1,N2,RP,result|@,ND,ND,22,23,26,negative";
        Assert.Contains(
            "negative under 'result', but has a signal for 'SARS-CoV-2' (under 'N1' and 'N2')",
            Assert.Throws<PoolCutException>(() => Record(Three, Rows)).Message);
    }

    private static string Table(string rows) => rows.Replace("@", "T-R1-001").Replace('|', '\n') + "\n";

    private static Bench Record(string run, string rows, string options = "") =>
        new Bench(1, run).Record(Table(rows), options);

    private static string Calls(Bench bench) =>
        string.Concat(bench.Run.Setup.Diseases.Select((_, disease) => Bench.CallsOf(bench.Run, disease)));
}

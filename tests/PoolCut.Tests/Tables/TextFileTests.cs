using System.Text;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Surveillance;
using PoolCut.Reporting.Tables;

namespace PoolCut.Tests.Tables;

public class TextFileTests
{
    private const string Clean = "date,tests,positives\n2024-01-30,1200,12\n2024-02-01,950,7\n";
    private const string Expected = "2024-01-30 12/1200, 2024-02-01 7/950";

    [Theory]
    [InlineData(Clean)]
    [InlineData("date,tests,positives\r2024-01-30,1200,12\r\n\n2024-02-01,950,7")]
    [InlineData("Datum;Anzahl Tests;Positiv\n01.02.2024;950;7\n30.01.2024;1.200;12,0\n;;\n")]
    [InlineData("sep=;\n Date ; TESTS ; Positives ;\n1/30/24;1\u00A0200;12;\n2/1/24;950;7;\n")]
    [InlineData("Lab report, January\nDate:,2024-02-02\n\nDate,Number of tests,No. "
        + "positive\n\"Jan 30, 2024\", \"1,200\",12\n1st February 2024,950,7\nTotal,2150,19")]
    [InlineData("day\tpositive\tnegative\n45321\t12\t1188\n45323.75\t7\t943\n")]
    [InlineData("```csv\ndate|samples|pos\n(day)|(n)|(n)\n20240130|1.2e3|12.0\n2024/02/01|950|7\n```\nSource: synthetic\n")]
    [InlineData("date,site,tests,positives\n2024-01-30T23:30:00-05:00,A,1000,2\n2024-02-01 9:15 "
        + "PM,\"A\nB\",950,7\n30-Jan-24,5\" tube,200,10\n")]
    [InlineData("date,tests,positives\n2024-01-30,1200,12\ndate,tests,positives\n2024-02-01,950,7\n")]
    [InlineData("positives,cumulative tests,% positive,tests,date\n12,1200,1,1200,2024-01-30\n7,2150,0.7,950,2024-02-01\n19,,,2150,Total")]
    [InlineData("date,result,count\n2024-01-30,POS,12\n2024-01-30,Not Detected,1188\n2024-02-01,1,7\n2024-02-01,0,943\n")]
    [InlineData("date,tests,positives,invalid\n2024-01-30,1203,12,3\n2024-02-01,950,7,\n")]
    [InlineData("date,tests,positives,negatives\n2024-01-30,1203,12,1188\n2024-02-01,950,7,943\n")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string file) => Assert.Equal(Expected, Ask.Days(Ask.Request(file)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Text_keeps_its_accents_in_every_encoding(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = "site;Größe;Résultat\n" + string.Concat(Enumerable.Repeat("A;5;neg\n", 20_000)) + "Zürich €;5;Négatif\nCafé;5;détecté";
        var file = PoolFile.Read(Ask.Request([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)], "by=site"));
        Assert.Equal([("A", 20_000, 0), ("Café", 1, 1), ("Zürich €", 1L, 0L)],
            file.Groups.Select(g => (g.Name, g.Pools[0].Pools, g.Pools[0].PositivePools)));
    }

    [Theory]
    [InlineData("01/02/2024,10,1\n03/02/2024,20,2", "date-order=dmy", "2024-02-01 1/10, 2024-02-03 2/20")]
    [InlineData("01/02/2024,10,1\n03/02/2024,20,2", "date-order=mdy", "2024-01-02 1/10, 2024-03-02 2/20")]
    [InlineData("01/02/2024,10,1\n01/13/2024,20,2", "", "2024-01-02 1/10, 2024-01-13 2/20")]
    [InlineData("2020-W53,10,1\n2021W1,20,2\nKW 2/2021,5,0", "", "2020-12-28 1/10, 2021-01-04 2/20, 2021-01-11 0/5")]
    [InlineData("2024-01-01,\"1,000\",1", "", "2024-01-01 1/1000")]
    [InlineData("2024-01-01,12.000,1.000\n2024-01-02,13.0,1.0", "", "2024-01-01 1/12, 2024-01-02 1/13")]
    [InlineData("2024-01-01,12.000,1.000\n2024-01-02,13.500,1.000", "", "2024-01-01 1000/12000, 2024-01-02 1000/13500")]
    [InlineData("2024-01-01,12.000,1.000", "decimal=point", "2024-01-01 1/12")]
    [InlineData("2024-01-01,100,1\n2024-01-02,250,4\n2024-01-03,300,9", "counts=cumulative", "2024-01-02 3/150, 2024-01-03 5/50")]
    public void What_is_ambiguous_is_settled_by_the_whole_file_or_an_option(string rows, string options, string expected) =>
        Assert.Equal(expected, Ask.Days(Ask.Request("date,tests,positives\n" + rows, options)));

    [Fact]
    public void Weeks_may_be_split_over_two_columns() =>
        Assert.Equal("2020-12-28 1/10", Ask.Days(Ask.Request("Year,Week,Tests,Positives\n2020,53,10,1")));

    [Theory]
    [InlineData("01/02/2024,10,1", "Row 2", "--date-order")]
    [InlineData("13/02/2024,10,1\n02/14/2024,10,1", "Row 3", "row 2")]
    [InlineData("2023-02-29,10,1", "Row 2", "not a date")]
    [InlineData("2021-W53,10,1", "Row 2", "not a date")]
    [InlineData("2021-W5,10,1\n2021-02-01,10,1", "mixes weeks and days", "'date'")]
    [InlineData("2024-01-01,12.000,1.000", "Row 2", "--decimal")]
    [InlineData("2024-01-01,10,1\n\n2024-01-02,10,11", "Row 4", "more than")]
    [InlineData("2024-01-01,\"1,234\",\"2,000\"", "Row 2", "more than")]
    [InlineData("2024-01-01,10,-1", "Row 2", "whole number")]
    [InlineData("2024-01-01,10.5,1", "Row 2", "whole number")]
    [InlineData("2024-01-01,10,<5", "Row 2", "'<5'")]
    [InlineData("2024-01-01,Infinity,5", "Row 2", "not a number")]
    [InlineData("2024-01-01,1,200,12", "Row 2", "quotes")]
    [InlineData("2024-01-01,10,1,\"open\n2024-01-02,10,1\n", "Row 2", "quotation mark")]
    [InlineData("", "no rows", "header")]
    [InlineData("2024-01-01,NA,1", "No row", "missing value")]
    public void A_bad_row_is_refused_with_its_number(string rows, string first, string second) =>
        Ask.Refuses(() => DailyFile.Read(Ask.Request("date,tests,positives\n" + rows)), first, second);

    [Theory]
    [InlineData("date,tests,samples,positives", "", "--tests-column")]
    [InlineData("collection date,report date,tests,positives", "", "--date-column")]
    [InlineData("date,tests,positives,positives", "", "2 columns are named")]
    [InlineData("date,x,cum_tests,cum_positives", "", "--counts cumulative")]
    [InlineData("date,x,tests,positivity rate", "", "--positives-column")]
    [InlineData("date,x,tests,positives", "tests-column=nothing", "the columns are 'date', 'x', 'tests' and 'positives'")]
    [InlineData("date,x,tests,positives", "sheet=A", "--sheet")]
    [InlineData("date,x,tests,positives", "tests-column=x|positives-column=x", "both")]
    public void Columns_in_doubt_are_refused_with_the_remedy(string header, string options, string remedy) =>
        Ask.Refuses(() => DailyFile.Read(Ask.Request(header + "\n2024-01-01,1,1,1", options)), remedy);

    [Fact]
    public void Named_columns_overrule_detection_and_headers_can_be_had_alone()
    {
        const string file = "A title\nwhen,tests,samples,hits\n2024-01-01,9,20,3";
        Assert.Equal("2024-01-01 3/20", Ask.Days(Ask.Request(file, "date-column=When|tests-column=samples|positives-column=hits")));
        Assert.Equal(["when", "tests", "samples", "hits"], TableReader.Headers(Ask.Request(file)));
    }

    [Fact]
    public void Counts_that_never_fall_are_refused_until_their_kind_is_given()
    {
        var file = "date,tests,positives\n" + string.Concat(Enumerable.Range(1, 9).Select(i => $"2024-01-0{i},{100 * i},{3 * i}\n"));
        Ask.Refuses(() => DailyFile.Read(Ask.Request(file)), "--counts cumulative", "--counts new");
        Assert.Equal(4500, DailyFile.Read(Ask.Request(file, "counts=new")).Counts.Sum(day => day.Tests));
    }

    [Fact]
    public void Results_that_are_neither_positive_nor_negative_are_counted_apart()
    {
        string[] words = ["positive", "POS", "Detected", "confirmed", "1", "negative", "not detected", "NEG", "0", "", "NA",
            "Inconclusive", "invalid"];
        var text = "date,result\n" + string.Concat(words.Select(word => $"2024-01-01,{word}\n")) + ",positive\n";
        var file = DailyFile.Read(Ask.Request(text));
        Assert.Equal((9, 5), (file.Counts[0].Tests, file.Counts[0].Positives));
        Assert.Equal(
            [new(Gap.MissingValue, 1, 15), new(Gap.MissingResult, 2, 11), new(Gap.Inconclusive, 1, 13), new Omission(Gap.Invalid, 1, 14)],
            file.Source.Omissions);
        Assert.Equal(4, file.Warnings.Count);
    }

    [Theory]
    [InlineData("maybe")]
    [InlineData("ND")]
    [InlineData("positive?")]
    [InlineData("2")]
    [InlineData("-1")]
    [InlineData("+/-")]
    public void An_unknown_result_is_an_error(string word) =>
        Ask.Refuses(() => DailyFile.Read(Ask.Request($"date,result\n2024-01-01,{word}")), "Row 2", $"'{word}'");

    [Fact]
    public void A_dash_is_negative_only_beside_a_plus()
    {
        Assert.Equal("2024-01-01 1/2", Ask.Days(Ask.Request("date,result\n2024-01-01,-\n2024-01-01,+")));
        Ask.Refuses(() => DailyFile.Read(Ask.Request("date,result\n2024-01-01,-\n2024-01-01,negative")), "Row 2", "negative or missing");
    }

    [Fact]
    public void Files_past_a_limit_or_of_another_kind_are_refused()
    {
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Clean + "2024-02-02,1," + new string('1', 40_000))), "Row 4", "32,767");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(new string('x', 3_000_000))), "Row 1", "limit");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Clean + new string(',', 5_000))), "Row 4", "4,096");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Clean + new string(',', 3_000_000))), "Row 4", "limit");
        Ask.Refuses(() => DailyFile.Read(Ask.Request([0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 13])), "neither text");
        Ask.Refuses(() => DailyFile.Read(Ask.Request("")), "empty");
        Ask.Refuses(() => DailyFile.Read(Ask.Request("2024-01-01,10,1\n2024-01-02,10,1")), "no header");
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        var bytes = Encoding.UTF8.GetBytes(Clean + string.Concat(Enumerable.Repeat("2024-02-02,1,0\n", 10_000)));
        var values = new Dictionary<string, string[]> { ["file"] = ["-"] };
        var request = new Request(values, _ => new MemoryStream(bytes)) { Cancellation = new(true) };
        Assert.Throws<OperationCanceledException>(() => DailyFile.Read(request));
    }
}

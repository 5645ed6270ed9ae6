using System.IO.Compression;
using System.Text;
using PoolCut.Reporting.Surveillance;

namespace PoolCut.Tests.Tables;

public class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly object[][] Counts =
        [["Synthetic results"], [], ["Date", "Tests", "Positives"], [new DateOnly(2024, 2, 1), 1200.0, 12.0], ["2024-02-02", "1,950", 7.0]];

    [Fact]
    public void The_sheet_with_the_table_is_found_and_the_others_are_named()
    {
        var request = Ask.Request(Workbook([[["Read me first"]], Counts]));
        Assert.Equal("2024-02-01 12/1200, 2024-02-02 7/1950", Ask.Days(request));
        Assert.Contains("not 'S0'", Assert.Single(DailyFile.Read(request).Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_likely_sheets_need_a_choice()
    {
        var workbook = Workbook([Counts, Counts[..4]]);
        Ask.Refuses(() => DailyFile.Read(Ask.Request(workbook)), "--sheet", "'S0' and 'S1'");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(workbook, "sheet=S9")), "'S9'", "'S0' and 'S1'");
        Assert.Equal("2024-02-01 12/1200", Ask.Days(Ask.Request(workbook, "sheet=s1")));
    }

    [Fact]
    public void A_stored_number_has_no_thousands_point() =>
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Workbook([[Counts[2], ["2024-02-02", 1.234, 1.0]]]))), "Row 2", "whole number");

    [Fact]
    public void A_damaged_or_oversized_workbook_is_refused()
    {
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Workbook([Counts])[..600])), "damaged");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Workbook([Counts], paddingMegabytes: 65))), "64 MB");
        Ask.Refuses(() => DailyFile.Read(Ask.Request(Workbook([Counts], paddingMegabytes: 20))), "200 times");
    }

    /// <summary>The least that makes an XLSX file, with shared strings and a date style as Excel writes them.</summary>
    private static byte[] Workbook(object[][][] sheets, int paddingMegabytes = 0)
    {
        var strings = sheets.SelectMany(sheet => sheet).SelectMany(row => row).OfType<string>().Distinct().ToList();
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + string.Concat(sheets.Select((_, i) => $"<sheet name='S{i}' sheetId='{i + 1}' r:id='r{i}'/>")) + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + string.Concat(sheets.Select((_, i) => Link($"r{i}", "worksheet", $"worksheets/sheet{i}.xml")))
                + Link("a", "sharedStrings", "sharedStrings.xml") + Link("b", "styles", "styles.xml") + "</Relationships>");
            Add("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
            Add("xl/sharedStrings.xml",
                $"<sst xmlns='{Main}'>{string.Concat(strings.Select(s => $"<si><t>{s}</t></si>"))}</sst>", paddingMegabytes);
            for (var i = 0; i < sheets.Length; i++)
            {
                var rows = sheets[i].Select((row, r) => $"<row r='{r + 1}'>{string.Concat(row.Select(Cell))}</row>");
                Add($"xl/worksheets/sheet{i}.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>");
            }

            void Add(string name, string xml, int megabytes = 0)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
                for (var i = 0; i < megabytes; i++)
                    entry.Write(new byte[1 << 20]);
            }
        }

        return bytes.ToArray();

        static string Link(string id, string type, string target) =>
            $"<Relationship Id='{id}' Type='{Relations}/{type}' Target='{target}'/>";

        string Cell(object value) => value switch
        {
            string text => $"<c t='s'><v>{strings.IndexOf(text)}</v></c>",
            DateOnly date => $"<c s='1'><v>{date.ToDateTime(default).ToOADate()}</v></c>",
            _ => $"<c><v>{value}</v></c>",
        };
    }
}

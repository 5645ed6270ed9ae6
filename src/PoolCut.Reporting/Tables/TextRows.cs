using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Tables;

/// <summary>The rows of a text file whose cells are separated by tabs, semicolons, bars or commas.</summary>
internal sealed class TextRows(TextReader text) : RowSource
{
    /// <summary>The comma comes last and so loses a tie: in a single column it is a decimal mark.</summary>
    private const string Separators = "\t;|,";

    private const int SampleLength = 1 << 17;

    private Feed feed = null!;
    private CsvParser parser = null!;
    private char separator;
    private bool hasStrayQuote;

    public override long Row => parser.Row;

    public override int Width => parser.Count;

    public override char? Separator => separator;

    public override string this[int column] => column < parser.Count ? parser[column].Trim() : "";

    /// <summary>Reads the start of the file with each separator, and keeps the one that gives the most convincing header.</summary>
    public override Header? FindHeader(IReadOnlyList<ColumnRole> roles, List<string> warnings)
    {
        var buffer = new char[SampleLength];
        var sample = new string(buffer, 0, text.ReadBlock(buffer)).TrimStart('\uFEFF');
        (Header? Header, char Separator) best = (null, ',');
        foreach (var candidate in Separators.Where(c => c == '\t' || sample.Contains(c, StringComparison.Ordinal)))
        {
            Start(sample, TextReader.Null, candidate);
            if (Header.Find(SampleRows(), roles) is { } header && (best.Header is null || Merit(header).CompareTo(Merit(best.Header)) > 0))
                best = (header, candidate);
        }

        Start(sample, text, best.Separator);

        // Without a header this reads on, to meet the fault that kept the sample from being read.
        while (Read() && Row <= SampleLength)
        {
            if (Row == best.Header?.Row)
                return best.Header with { Names = Cells() };
        }

        return null;

        // Under the wrong separator a row of data is one long word, which must not pass for a better header.
        static (int, bool, int) Merit(Header header) => header.Score with { Roles = Math.Max(0, header.Score.Roles) };
    }

    public override bool Read()
    {
        var line = parser.RawRow;
        feed.NewRow(Row + 1);
        try
        {
            if (!parser.Read())
                return false;
        }
        catch (MaxFieldSizeException)
        {
            throw Limits.LongCell(Row);
        }

        if (parser.Count > Limits.Columns)
            throw Limits.Wide($"Row {Row}");
        if (parser.RawRow > line + 1)
            CheckQuotes();
        return true;
    }

    public override void Dispose()
    {
        parser?.Dispose();
        feed?.Dispose();
        text.Dispose();
    }

    /// <summary>An open quotation mark swallows the rows after it, and the parser only objects to cells that are looked at.</summary>
    private void CheckQuotes()
    {
        hasStrayQuote = false;
        Cells();
        if (hasStrayQuote)
        {
            throw new PoolCutException($"Row {Row} opens a quotation mark that is not closed, which hides the rows after it. "
                + "Close or remove it.");
        }
    }

    private IEnumerable<(long Row, string[] Cells)> SampleRows()
    {
        while (TryRead())
            yield return (Row, Cells());

        // A fault may be the wrong separator's, or the cut end of the sample. A real one is met again when the file is read.
        bool TryRead()
        {
            try
            {
                return Read();
            }
            catch (PoolCutException)
            {
                return false;
            }
        }
    }

    private void Start(string sample, TextReader rest, char cellSeparator)
    {
        separator = cellSeparator;
        feed = new Feed(sample, rest);
        parser = new CsvParser(feed, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            MaxFieldSize = Limits.CellLength,
            BadDataFound = _ => hasStrayQuote = true,
        });
    }

    /// <summary>Gives the parser the sample and then the rest, and stops a row that would make its buffer grow without end.</summary>
    private sealed class Feed(string sample, TextReader rest) : TextReader
    {
        private readonly StringReader first = new(sample);
        private long row;
        private int rowLength;

        public void NewRow(long number) => (row, rowLength) = (number, 0);

        public override int Read(char[] buffer, int index, int count)
        {
            if (rowLength > Limits.RowLength)
            {
                throw new PoolCutException($"Row {row} is longer than the limit of {Show.Count(Limits.RowLength)} characters. "
                    + "Is this a table?");
            }

            // The parser takes a short read for the end of the file.
            var taken = first.Read(buffer, index, count);
            taken += rest.ReadBlock(buffer, index + taken, count - taken);
            rowLength += taken;
            return taken;
        }
    }
}

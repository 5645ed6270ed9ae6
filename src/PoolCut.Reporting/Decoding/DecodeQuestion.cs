using PoolCut.Decoding;
using PoolCut.Files;
using PoolCut.Files.Decoding;
using PoolCut.Files.Runs.Input;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Runs;
using PoolCut.Reporting.Surveillance;
using PoolCut.Runs;

namespace PoolCut.Reporting.Decoding;

/// <summary>The question about any one round of pools. It takes two files, so it is no route of the API.</summary>
internal static class DecodeQuestion
{
    private static readonly Option<string?> Pools = PoolsFileOption();

    private static readonly Option<PoolsIn?> Orientation = Declare
        .Choice("pools-in", "Which lines of a matrix are pools.", ("rows", PoolsIn.Rows), ("columns", PoolsIn.Columns))
        .Sets(PoolsFile.Orientation)
        .Otherwise("as the files show");

    public static Question Decode { get; } = new(
        "decode",
        "Who is positive? The certain calls from any pooling matrix and its results, and those to retest.",
        [
            "poolcut decode examples/matrix.csv examples/matrix-results.csv --cutoff 38",
            "poolcut decode examples/matrix.csv examples/matrix-results.csv --cutoff 38 --csv",
        ],
        [
            Pools,
            RecordOptions.Results,
            Orientation,
            RecordOptions.Cutoff with { Help = "A Ct value under this is a signal." },
            RecordOptions.Targets with { Help = "The targets, which a positive must all show." },
            RecordOptions.InternalControl with { Help = "The marker that a negative must show." },
            RecordOptions.CtColumn,
            RecordOptions.ResultColumn,
            RecordOptions.IgnoreColumn,
            TableInput.Sheet with { Help = "The sheet of a workbook of results." },
            TableInput.Encoding,
        ],
        Answer);

    private static Option<string?> PoolsFileOption()
    {
        var file = Declare.File("pools", "pools", "A table with 'pool' and 'sample' in each row, or a 0/1 matrix.");
        return file with { Shape = OptionShape.Word, IsRequired = true };
    }

    private static DecodeReport Answer(Request request)
    {
        var notices = new List<Notice>();
        var calling = RecordOptions.ReadCalling(request, before: new Calling());
        var rows = request.Get(RecordOptions.Results).SelectMany(name => ResultRows(request, name, calling, notices));
        var results = new PoolResults([.. rows], calling);
        var matrix = Matrix(request, results, notices);
        return new(new Decoded(matrix, results.Call(matrix, notices)), notices);
    }

    private static List<ResultRow> ResultRows(Request request, string name, Calling calling, List<Notice> notices)
    {
        using var stream = request.Open(name);
        var options = RecordOptions.ReadTable(request);
        return ResultRow.ReadAll(Path.GetFileName(name), stream, options, calling, notices, request.Cancellation);
    }

    private static PoolingMatrix Matrix(Request request, PoolResults results, List<Notice> notices)
    {
        var name = request.Get(Pools) ?? throw new PoolCutException(new MissingOption(Pools));
        using var stream = request.Open(name);
        var options = new TableOptions { Encoding = request.Get(TableInput.Encoding) };
        try
        {
            return PoolsFile.Read(stream, options, request.Get(Orientation), results.Names, notices);
        }
        catch (PoolCutException e)
        {
            throw new PoolCutException(new InResultFile(Path.GetFileName(name), e.Refusal), e);
        }
    }
}

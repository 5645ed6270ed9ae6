using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Surveillance;

namespace PoolCut.Files.Instruments;

/// <summary>Reads the <see cref="Well"/>s of each row. Only a Ct value or a result must be there.</summary>
internal sealed partial class WellColumns
{
    private const string InvalidFlag = "invalid";

    private readonly RunDetails run;
    private readonly List<MarkerColumn> markers;
    private readonly DiseaseCells? diseaseCells;
    private readonly Column? ct;
    private readonly Column? result;
    private readonly Column? position;
    private readonly Column? plate;
    private readonly Column? sample;
    private readonly Column? target;
    private readonly Column? dye;
    private readonly Column? task;
    private readonly Column? omit;
    private readonly Column? include;
    private readonly Column? flag;
    private readonly Column? valid;

    /// <summary>Whether an empty Ct means no signal, as in the exports of the CFX and the LightCycler.</summary>
    private readonly bool isEmptyUndetermined;

    public WellColumns(ColumnChooser columns, RunDetails run, List<MarkerColumn> markers, DiseaseCells? diseaseCells)
    {
        this.diseaseCells = diseaseCells;
        this.run = run;
        this.markers = markers;
        isEmptyUndetermined = columns.Has("fluor") || (columns.Has("pos") && columns.Has("cp"));
        position = columns.FindFirst(LabelRoles.WellPosition) ?? columns.FindFirst(LabelRoles.Well);
        ct = markers.Count == 0 ? columns.Find(Roles.Ct) : null;
        if (ct is null && markers.Count == 0)
            result = columns.Require(Roles.Result);
        else if (columns.Fit(Roles.Result) >= Fit.Name)
            result = columns.Find(Roles.Result);
        plate = columns.FindFirst(LabelRoles.Plate);
        sample = columns.FindFirst(LabelRoles.PoolId) ?? columns.FindFirst(LabelRoles.Sample);
        dye = columns.FindFirst(LabelRoles.Dye);
        target = columns.FindFirst(LabelRoles.Target);
        task = columns.FindFirst(LabelRoles.Task);
        omit = columns.FindFirst(LabelRoles.Omit);
        include = columns.FindFirst(LabelRoles.Include);
        flag = columns.FindFirst(LabelRoles.Flag);
        valid = columns.FindFirst(LabelRoles.Valid);
    }

    /// <summary>One for each marker's column, or else just one. A result in words speaks of the targets.</summary>
    public List<Well> Read(TableRow row)
    {
        var well = ReadWell(row);
        if (ct is not null)
            return [Measured(well, row, ct)];
        if (diseaseCells is not null)
            return [.. markers.Select(marker => OfDisease(well, row, marker, diseaseCells)), well];

        Well Of(MarkerColumn marker) => Measured(well, row, marker.Column) with
        {
            Target = marker.Marker,
            Result = marker.IsControl ? null : well.Result,
        };
        return markers.Count == 0 ? [well] : markers.ConvertAll(Of);
    }

    /// <summary>With several diseases, the row's own result is of none of them, and so is a well of its own.</summary>
    private Well OfDisease(Well well, TableRow row, MarkerColumn marker, DiseaseCells cells)
    {
        var word = cells.Word(row, marker);
        var read = word is null ? Measured(well, row, marker.Column) : well;
        return read with { Target = marker.Marker, Result = word };
    }

    private Well Measured(Well well, TableRow row, Column column)
    {
        var (signal, value) = Amplification(row, column);
        var bound = row.Text(column) is ['>', .. var rest] ? Cycles(rest.TrimStart('=', ' ')) : null;
        return well with { Signal = signal, Ct = value, SilentUntil = bound };
    }

    private Well ReadWell(TableRow row)
    {
        string? Text(Column? column) => column is not null && row.Text(column) is { Length: > 0 } text ? text : null;
        return new Well(row.Number)
        {
            Plate = Text(plate),
            Position = Position(Text(position)),
            Sample = Text(sample),
            Target = Text(target),
            Dye = Text(dye) ?? run.Filter,
            Task = LabelWords.Task(Text(task) ?? ""),
            IsOmitted = LabelWords.IsYes(Text(omit) ?? "") || LabelWords.IsNo(Text(include) ?? ""),
            Flag = DeniesValidity(Text(valid) ?? "") ? InvalidFlag : Text(flag),
            Result = result is null ? null : row.Result(result),
        };
    }

    private static bool DeniesValidity(string text) => CellWords.Result(text) is Outcome.Negative or Outcome.Invalid;

    /// <summary>No Ct value runs to thousands, so either mark starts its decimals.</summary>
    private static double? Cycles(string text) => CellNumber.Parse(text.Replace(',', '.'), '.');

    private static string? Position(string? text) => WellName().Match(text ?? "") is { Success: true } name
        ? name.Groups["row"].Value.ToUpperInvariant() + name.Groups["column"].Value
        : null;

    private (Signal, double?) Amplification(TableRow row, Column column)
    {
        var text = row.Text(column);
        if (CellWords.IsMissing(text))
            return (isEmptyUndetermined ? Signal.Undetermined : Signal.Missing, null);

        return Cycles(text) switch
        {
            0 => (Signal.Undetermined, null),
            { } cycles when DilutionForecast.IsCt(cycles) => (Signal.Amplified, cycles),
            null when CellWords.IsNoSignal(text) => (Signal.Undetermined, null),
            null when CellWords.IsNoCt(text) => (Signal.Invalid, null),
            _ => throw row.BadNumber(column, NumberKind.Ct),
        };
    }

    [GeneratedRegex("^(?<row>[A-Pa-p]) ?0*(?<column>[1-9][0-9]?)$")]
    private static partial Regex WellName();
}

using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Rows;
using PoolCut.Runs;
using PoolCut.Surveillance;

namespace PoolCut.Files.Instruments;

/// <summary>Reads the <see cref="Well"/>s of each row. Only a Ct value or a result must be there.</summary>
internal sealed partial class WellColumns
{
    private const string InvalidFlag = "invalid";

    private readonly RunDetails run;
    private readonly Calling calling;
    private readonly List<MarkerColumn> markers;
    private readonly List<RemarkColumn> remarks;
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

    public WellColumns(ColumnChooser columns, RunDetails run, List<MarkerColumn> markers, Calling calling)
    {
        diseaseCells = calling.Diseases.Count > 0 && markers.Count > 0 ? new(columns, markers) : null;
        this.calling = calling;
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
        var watched = columns.Unclaimed(LabelRoles.Other).Append(flag).Append(valid).OfType<Column>();
        remarks = [.. watched.Select(column => new RemarkColumn(column, columns.Sample(column), calling))];
    }

    /// <summary>One for each marker's column, or else just one. A result in words speaks of the targets.</summary>
    public List<Well> Read(TableRow row)
    {
        var well = ReadWell(row);
        if (ct is not null)
            return [(IsInternalControl(well.Target) ? Passed(well, row, ct) : null) ?? Measured(well, row, ct)];
        if (diseaseCells is not null)
            return [.. markers.Select(marker => Of(marker, well, row)), well with { Header = result?.Header }];
        return markers.Count == 0 ? [well] : markers.ConvertAll(marker => Of(marker, well, row));
    }

    /// <summary>An internal control that is said in a word to have worked; null for any other cell.</summary>
    private static Well? Passed(Well well, TableRow row, Column column)
    {
        var text = row.Text(column);
        var isDetected = CellWords.SpellsResult(text) && CellWords.Result(text) == Outcome.Positive;
        return isDetected || LabelWords.IsPass(text)
            ? well with { Result = well.Result ?? Outcome.Positive, IsPass = !isDetected }
            : null;
    }

    /// <summary>With several diseases, the row's own result is of none of them, and so is a well of its own.</summary>
    private Well Of(MarkerColumn marker, Well well, TableRow row)
    {
        var result = marker.IsControl || diseaseCells is not null ? null : well.Result;
        well = well with { Target = marker.Marker, Header = marker.Column.Header, Result = result };
        if (marker.IsControl && Passed(well, row, marker.Column) is { } passed)
            return passed;
        return diseaseCells?.Word(row, marker) is { } word
            ? well with { Result = word }
            : Measured(well, row, marker.Column);
    }

    private bool IsInternalControl(string? name) => name is not null && MarkerColumns.IsInternalControl(name, calling);

    private Well Measured(Well well, TableRow row, Column column)
    {
        var (signal, value) = Amplification(row, column);
        var bound = row.Text(column) is ['>', .. var rest] ? Cycles(rest.TrimStart('=', ' ')) : null;
        return well with { Signal = signal, Ct = value, SilentUntil = bound };
    }

    private Well ReadWell(TableRow row)
    {
        string? Text(Column? column) => column is not null && row.Text(column) is { Length: > 0 } text ? text : null;
        var isPass = IsInternalControl(Text(target)) && LabelWords.IsPass(Text(result) ?? "");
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
            Result = result is null ? null : isPass ? Outcome.Positive : row.Result(result),
            IsPass = isPass,
            Remarks = [.. remarks.SelectMany(column => column.Read(row))],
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

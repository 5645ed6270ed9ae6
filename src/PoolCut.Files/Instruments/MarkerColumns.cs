using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Columns;
using PoolCut.Files.Labels;
using PoolCut.Files.Runs.Input;
using PoolCut.Runs;

namespace PoolCut.Files.Instruments;

/// <summary>A column of Ct values that are all of one target, or of the internal control.</summary>
internal sealed record MarkerColumn(Column Column, string Marker, bool IsControl);

/// <summary>Finds the markers of a wide table, such as <c>pool,N1,N2,RP</c> or <c>pool,ct,IC Ct</c>.</summary>
internal static partial class MarkerColumns
{
    /// <summary>The target of a column that is headed just "Ct", unless the assay names its only target.</summary>
    public const string PlainTarget = "Ct";

    /// <summary>Tells the header of a table in which no column is headed as Ct values or as results.</summary>
    public static readonly ColumnRole PoolHeader = new("pool", "names of pools") { Names = ["pool"] };

    private static readonly char[] Padding = [' ', '_', '-', '.', '(', ')'];

    private static readonly ColumnRole Role = new("marker", "Ct values");

    /// <summary>Claims the markers' columns. There are none if the rows name their own, or have one value.</summary>
    public static List<MarkerColumn> Claim(ColumnChooser columns, Calling calling)
    {
        if (columns.Fit(LabelRoles.Target) >= Fit.Name || columns.Fit(LabelRoles.Dye) >= Fit.Name)
            return [];

        var found = columns.Unclaimed(Role).Select(column => Of(column, calling)).OfType<MarkerColumn>().ToList();
        if (calling.Diseases.Count > 0 && found.Find(marker => MayBeOthersCts(marker, found, columns)) is { } unsure)
            throw new PoolCutException(new CtOrDisease(unsure.Column.Header, unsure.Marker));

        var hasTarget = found.Exists(marker => !marker.IsControl);
        var hasPlainCt = columns.Unclaimed(Roles.Ct).Any(column =>
            Roles.Ct.Suggests(column.Name) && found.TrueForAll(marker => marker.Column.Index != column.Index));
        if (found.Count == 0 || !(hasTarget || hasPlainCt))
            return [];

        found.ForEach(marker => columns.Claim(marker.Column));
        if (hasTarget)
            return found;
        var target = calling.Targets is [var only] ? only.Name : PlainTarget;
        return [new(columns.Require(Roles.Ct), target, IsControl: false), .. found];
    }

    /// <summary>The headers that name a pathogen, of columns that nothing reads.</summary>
    public static List<string> PassedOver(ColumnChooser columns) =>
        [.. columns.Unclaimed(Role).Select(column => column.Header).Where(Pathogens.IsNamed)];

    public static bool IsInternalControl(string name, Calling calling)
    {
        bool IsNamed(Marker? marker) => marker is not null && Folding.Fold(marker.Name) == Folding.Fold(name);
        return IsNamed(calling.InternalControl)
            || (LabelWords.IsInternalControl(name) && !calling.Targets.Any(IsNamed));
    }

    public static bool IsOfInternalControl(Column column, Calling calling) =>
        IsInternalControl(CtWord().Replace(ResultWord().Replace(column.Header, ""), ""), calling);

    /// <summary>
    /// Chlamydia is called CT. A column that is headed just so is the disease's only if it is filled in as those of
    /// the others are, or in words. Beside another's words, it may hold that one's Ct values.
    /// </summary>
    private static bool MayBeOthersCts(MarkerColumn marker, List<MarkerColumn> found, ColumnChooser columns)
    {
        var header = ResultWord().Replace(marker.Column.Header, "").Trim(Padding);
        if (!IsCtWord(marker.Marker) || !IsCtWord(header))
            return false;
        if (header is ['C', 't' or 'q' or 'p'] && header != marker.Marker)
            return true;

        bool Holds(MarkerColumn own, Predicate<string> isWord) =>
            columns.Sample(own.Column) is var cells && cells.Exists(isWord) && !cells.Exists(CellNumber.IsUsualCt);
        if (Holds(marker, CellWords.SpellsResult))
            return false;
        var others = found.FindAll(other => other != marker && !other.IsControl);
        var isWorded = Holds(marker, ResultsByContent.IsClear);
        return others.Count == 0 || others.Exists(other => Holds(other, CellWords.SpellsResult)
            || (!isWorded && Holds(other, ResultsByContent.IsClear)));
    }

    private static bool IsCtWord(string text) => CtWord().Match(text).Length == text.Length;

    /// <summary>
    /// An evident internal control counts unasked: to pass over it would call a failed well negative.
    /// </summary>
    private static MarkerColumn? Of(Column column, Calling calling)
    {
        var label = CtWord().Replace(column.Header, "").Trim(Padding);
        var disease = calling.Diseases.Count > 0 ? ResultWord().Replace(column.Header, "") : "";

        // In "CT Ct" only one of the two words says what the cells are, and in "CT/NG" neither does.
        var words = CtWord().Matches(column.Header);
        var kept = words.Count > 1 ? words.Select(word => column.Header.Remove(word.Index, word.Length)) : [];
        if (calling.Diseases.Any(IsCtWord) && column.Header.AsSpan().ContainsAny("/+&"))
            label = column.Header;
        var names = kept.Concat([column.Header, label, disease])
            .Select(Folding.Fold).Where(name => name != "").ToList();
        bool IsHeaded(Marker marker) =>
            names.Contains(Folding.Fold(marker.Name)) || names.Contains(Folding.Fold(marker.Dye));

        var markers = calling.Markers.Concat(calling.Diseases.Select(name => new Marker(name)));
        if (markers.FirstOrDefault(IsHeaded) is { } named)
            return new(column, named.Name, IsControl: named == calling.InternalControl);
        return LabelWords.IsInternalControl(label) ? new(column, label, IsControl: true) : null;
    }

    [GeneratedRegex(@"(?<![\p{L}\d])c[tqp]([ _]?value)?(?![\p{L}\d])", RegexOptions.IgnoreCase)]
    private static partial Regex CtWord();

    [GeneratedRegex(@"(?<![\p{L}\d])(result|call|interpretation)(?![\p{L}\d])", RegexOptions.IgnoreCase)]
    private static partial Regex ResultWord();
}

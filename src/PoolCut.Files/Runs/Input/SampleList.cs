using PoolCut.Files.Cells;
using PoolCut.Files.Sources;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>
/// A sample list or a rack scan. Samples without places are taken to stand in racks in the list's order.
/// </summary>
internal sealed class SampleList
{
    private const string RackPrefix = "Rack";
    private const decimal MicrolitresPerMillilitre = 1000;

    private readonly List<SampleRow> rows = [];
    private readonly List<Sample> samples = [];
    private readonly List<string> unread = [];
    private readonly List<string> assumedRacks = [];
    private readonly List<Notice> notices = [];
    private readonly decimal microlitresPerUnit;

    /// <param name="input">The file.</param>
    /// <param name="options">What overrules detection.</param>
    /// <param name="sampleColumn">The header of the barcodes, if the user gave it.</param>
    /// <param name="rack">Null for the smallest format that has every place.</param>
    /// <exception cref="PoolCutException">The file is faulty, or a barcode or a place is repeated.</exception>
    public SampleList(RunInput input, TableOptions options, string? sampleColumn = null, PlateFormat? rack = null)
    {
        using var stream = input.Open();
        using var source = RowSource.Open(stream, options);
        var reader = new SampleRows(source, sampleColumn, notices);
        var all = reader.Read();
        microlitresPerUnit = reader.AreVolumesInMillilitres ? MicrolitresPerMillilitre : 1;
        HasPlaces = all.Exists(row => WellPosition.Parse(row.Well) is not null);
        if (!HasPlaces && all.Find(row => row.Well.Length > 0) is { } placed)
            notices.Add(new PlacesUnused(placed.Well));

        Rack = rack ?? (all.Exists(IsBeyondSmallRack) ? PlateFormat.Wells384 : PlateFormat.Wells96);
        if (HasPlaces)
            RefuseRepeats(all, row => $"{RackOf(row)} {WellOf(row)}", isBarcode: false);
        all.ForEach(Add);
        RefuseRepeats(rows, row => row.Barcode, isBarcode: true);
        HasVolumes = rows.Exists(row => row.Volume.Length > 0);
        if (samples.Count == 0)
            throw new PoolCutException(new NoSamples());
    }

    public IReadOnlyList<Sample> Samples => samples;

    /// <summary>The row of each sample in the file.</summary>
    public IEnumerable<long> RowNumbers => rows.Select(row => row.Number);

    public PlateFormat Rack { get; }

    /// <summary>Whether the file says where its samples stand.</summary>
    public bool HasPlaces { get; }

    public bool HasVolumes { get; }

    /// <inheritdoc cref="RunSetup.Unread"/>
    public IReadOnlyList<string> Unread => unread;

    public IReadOnlyList<Notice> Notices => notices;

    /// <summary>The µL that the list gives for a sample; null if it gives none.</summary>
    /// <exception cref="PoolCutException">The cell is no volume, or can be read in two ways.</exception>
    public decimal? VolumeOf(int sample)
    {
        const double LargestVolume = 1e9;
        var row = rows[sample];
        if (row.Volume.Length == 0)
            return null;
        double?[] readings = [CellNumber.Parse(row.Volume, '.'), CellNumber.Parse(row.Volume, ',')];
        return readings.OfType<double>().Distinct().ToList() is [>= 0 and < LargestVolume and var volume]
            ? (decimal)volume * microlitresPerUnit
            : throw new PoolCutException(new NotAVolume(row.Number, row.Volume));
    }

    private static bool IsBeyondSmallRack(SampleRow row) =>
        WellPosition.Parse(row.Well) is { } well && !PlateFormat.Wells96.Has(well);

    private static WellPosition WellOf(SampleRow row) =>
        WellPosition.Parse(row.Well) ?? throw new PoolCutException(new NotAPlace(row.Number, row.Well));

    private static string RackOf(SampleRow row) =>
        row.Rack.Length == 0 || IsUnread(row.Rack) || IsEmptyPlace(row.Rack) ? RackPrefix + "1" : row.Rack;

    /// <summary>Whether a scanner wrote this in place of a barcode.</summary>
    public static bool IsUnread(string cell) =>
        cell is ['N' or 'n', ..] && Folding.Fold(cell) is "noread" or "nocode" or "noscan";

    private static bool IsEmptyPlace(string cell) => Folding.Fold(cell) is "notube" or "empty";

    private static void RefuseRepeats(List<SampleRow> rows, Func<SampleRow, string> keyOf, bool isBarcode)
    {
        var seen = new Dictionary<string, SampleRow>(rows.Count);
        foreach (var row in rows)
        {
            var key = keyOf(row);
            if (!seen.TryAdd(key, row))
                throw new PoolCutException(new RepeatedInList(key, seen[key].Number, row.Number, isBarcode));
        }
    }

    private void Add(SampleRow row)
    {
        if (HasPlaces && IsEmptyPlace(row.Barcode))
            return;
        if (IsUnread(row.Barcode) || (row.Barcode.Length == 0 && HasPlaces))
        {
            unread.Add(HasPlaces ? $"{RackOf(row)} {WellOf(row)}" : $"row {row.Number}");
            return;
        }

        if (row.Barcode.Length == 0)
            throw new PoolCutException(new NoBarcode(row.Number));
        rows.Add(row);
        samples.Add(HasPlaces ? new(row.Barcode, UserText.Plain(RackOf(row)), WellOf(row)) : InOrder(row.Barcode));
    }

    /// <summary>An unread tube keeps its place, so that those after it are not shifted.</summary>
    private Sample InOrder(string barcode)
    {
        var (rack, place) = int.DivRem(samples.Count + unread.Count, Rack.Wells);
        while (assumedRacks.Count <= rack)
            assumedRacks.Add($"{RackPrefix}{assumedRacks.Count + 1}");
        return new(barcode, assumedRacks[rack], Rack.At(place));
    }
}

using System.Globalization;
using PoolCut.Files.Runs.Input;
using PoolCut.Files.Runs.Output;
using PoolCut.Notices;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>Reads the set-up of a run from a request, and refuses one that could not be carried through.</summary>
internal static class StartInput
{
    // In µL: from less than an Echo's drop to a litre. The least is also the finest step that a worklist writes.
    private const decimal LeastVolume = 0.0001m;
    private const double GreatestVolume = 1e6;

    public static RunSetup Read(
        Request request, SampleList list, string design, Grouping grouping, DateTimeOffset now, List<Notice> notices)
    {
        var name = request.Get(StartOptions.Name) ?? RunSetup.RandomName(Random.Shared);
        var diseases = DiseaseInput.Names(request);
        var setup = new RunSetup(name, ReadDate(request, now), design, list.Samples, grouping)
        {
            Diseases = diseases,
            Plate = PlateFormat.Of(request.Get(StartOptions.Wells))!,
            Rack = list.Rack,
            RequiresControls = request.Has(StartOptions.RequireControls),
            Repeats = request.Get(StartOptions.Repeats),
            RechecksUnexplained = request.Has(StartOptions.Recheck),
            Calling = RecordOptions.ReadCalling(request, new(), diseases),
            Paperwork = ReadPaperwork(request),
            Unread = list.Unread,
        };
        if (request.Has(StartOptions.Controls))
            setup = setup with { Controls = ReadControls(request) };

        Worklist.For(setup).Check();
        CheckVolumes(request, setup, list, notices);
        if (!list.HasPlaces && request.Has(StartOptions.Worklist))
            notices.Add(new PlacesAssumed(list.Rack.Wells));
        if (request.Has(StartOptions.Worklist) && !request.Has(StartOptions.Aliquot))
            notices.Add(new AliquotAssumed(setup.Paperwork.Aliquot));
        return setup;
    }

    private static DateOnly ReadDate(Request request, DateTimeOffset now)
    {
        if (request.Get(StartOptions.Date) is not { } text)
            return DateOnly.FromDateTime(now.DateTime);
        return DateOnly.TryParseExact(text.Trim(), "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date)
            ? date
            : throw new PoolCutException(new NotARunDate(text));
    }

    private static List<ControlKind> ReadControls(Request request)
    {
        var option = StartOptions.Controls;
        var words = request.Get(option).SelectMany(text => text.Split(',', StringSplitOptions.RemoveEmptyEntries));
        var chosen = words.Select(word => option.Choices[OptionWords.IndexOfChoice(option, word)]);
        return [.. chosen.Select(ControlNames.Parse).OfType<ControlKind>().Distinct()];
    }

    private static Paperwork ReadPaperwork(Request request)
    {
        var worklist = request.Get(StartOptions.Worklist);
        if (request.Has(StartOptions.Columns) && worklist != WorklistFormat.Csv)
            throw new PoolCutException(new RivalOptions(StartOptions.Worklist, StartOptions.Columns, "columns"));

        var usual = worklist == WorklistFormat.Echo ? EchoWorklist.UsualAliquot : Paperwork.UsualAliquot;
        var aliquot = Volume(request, StartOptions.Aliquot) ?? usual;
        return new()
        {
            Worklist = worklist,
            Columns = [.. request.Get(StartOptions.Columns).Select(UserText.Plain)],
            Aliquot = aliquot,
            SingleAliquot = Volume(request, StartOptions.SingleAliquot) ?? aliquot,
            RackType = UserText.Plain(request.Get(StartOptions.RackType) ?? ""),
            PlateType = UserText.Plain(request.Get(StartOptions.PlateType) ?? ""),
            Instrument = request.Get(StartOptions.Instrument),
            PooledWording = UserText.Plain(request.Get(StartOptions.PooledWording) ?? Paperwork.UsualPooledWording),
            HasExactBarcodes = request.Has(StartOptions.ExactBarcodes),
        };
    }

    /// <summary>A check against an aliquot that nobody chose would prove nothing.</summary>
    private static void CheckVolumes(Request request, RunSetup setup, SampleList list, List<Notice> notices)
    {
        var stock = Volume(request, StartOptions.SampleVolume);
        var dead = Volume(request, StartOptions.DeadVolume, least: 0);
        var capacity = Volume(request, StartOptions.WellVolume);
        if ((stock ?? dead ?? capacity) is not null)
            request.Require(StartOptions.Aliquot);
        if (dead is not null && !list.HasVolumes)
            request.Require(StartOptions.SampleVolume);

        if (request.Has(StartOptions.Aliquot))
            VolumeCheck.Stocks(setup, sample => list.VolumeOf(sample) ?? stock ?? Unknown(list, sample), dead ?? 0);
        else if (list.HasVolumes)
            notices.Add(new VolumesUnchecked());
        if (capacity is { } most)
            VolumeCheck.Wells(setup, most);
    }

    /// <summary>Where others have a volume, a sample without one must not pass unchecked.</summary>
    private static decimal? Unknown(SampleList list, int sample) =>
        list.HasVolumes ? throw new PoolCutException(new VolumeLacking(list.Samples[sample].Barcode)) : null;

    private static decimal? Volume(Request request, Option<double?> option, decimal least = LeastVolume)
    {
        if (request.Get(option) is not { } volume)
            return null;
        return volume >= (double)least && volume <= GreatestVolume && (decimal)volume % LeastVolume == 0
            ? (decimal)volume
            : throw new PoolCutException(new UnfitVolume(option, volume));
    }
}

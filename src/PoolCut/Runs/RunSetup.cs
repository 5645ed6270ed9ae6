using PoolCut.Notices;

namespace PoolCut.Runs;

/// <summary>A tube, by its barcode as typed, and where it stands.</summary>
internal sealed record Sample(string Barcode, string Rack, WellPosition Well);

/// <summary>All that is settled when a run starts.</summary>
/// <param name="Name">Begins the name of every plate and pool, so that no other run's file fits.</param>
/// <param name="Date">The day that the results are counted under.</param>
/// <param name="Design">The grouping in words, such as "Dorfman pools of 5".</param>
/// <param name="Samples">In the order of their list.</param>
/// <param name="Grouping">How they are pooled.</param>
internal sealed record RunSetup(
    string Name, DateOnly Date, string Design, IReadOnlyList<Sample> Samples, Grouping Grouping)
{
    public const int LongestName = 16;
    public const int MostSamples = 1_000_000;
    public const int MostRepeats = 3;

    /// <summary>The name of the one disease of a run that names none.</summary>
    public const string Unnamed = "";

    /// <summary>Every test gives a result for each. A pool is split if any of them is positive.</summary>
    public IReadOnlyList<string> Diseases { get; init; } = [Unnamed];

    public bool HasSeveralDiseases => Diseases.Count > 1;

    public PlateFormat Plate { get; init; } = PlateFormat.Wells96;

    public PlateFormat Rack { get; init; } = PlateFormat.Wells96;

    /// <summary>They take the last wells of every plate, in this order.</summary>
    public IReadOnlyList<ControlKind> Controls { get; init; } =
        [ControlKind.Extraction, ControlKind.Positive, ControlKind.NoTemplate];

    /// <summary>Whether a plate's results are refused until all its controls have one.</summary>
    public bool RequiresControls { get; init; }

    /// <summary>How often a void pool, or a single test without a clear result, is done again.</summary>
    public int Repeats { get; init; } = 1;

    /// <summary>Whether the samples of every positive pool that none of them explains are tested once more.</summary>
    public bool RechecksUnexplained { get; init; }

    /// <summary>How wells are called, until a recording says otherwise.</summary>
    public Calling Calling { get; init; } = new();

    public Paperwork Paperwork { get; init; } = new();

    /// <summary>The places in a rack scan whose barcode could not be read. They may hold real tubes.</summary>
    public IReadOnlyList<string> Unread { get; init; } = [];

    /// <summary>A name that is safe in any file, and that no spreadsheet takes for a number.</summary>
    public static bool IsFitName(string name) => name.Length is > 0 and <= LongestName
        && char.IsAsciiLetter(name[0]) && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '-');

    /// <summary>
    /// One of about 280 million. It has no vowels and no look-alikes, so it is no word and reads clearly.
    /// </summary>
    public static string RandomName(Random random)
    {
        const string Letters = "BCDFGHJKMNPQRSTVWXZ";
        const int FurtherSigns = 5;
        return random.GetString(Letters, 1) + random.GetString(Letters + "23456789", FurtherSigns);
    }

    /// <summary>Refuses a set-up under which samples or results could be mixed up.</summary>
    public void Check()
    {
        if (!IsFitName(Name))
            throw new PoolCutException(new UnfitRunName(Name));
        if (Samples.Count != Grouping.Count || Samples.Count == 0 || Diseases.Count == 0)
            throw new ArgumentException("A run needs a disease and samples, and a group for each sample.");

        var barcodes = new HashSet<string>(Samples.Count);
        foreach (var sample in Samples)
        {
            if (UserText.Plain(sample.Barcode) != sample.Barcode)
                throw new PoolCutException(new UnfitBarcode(sample.Barcode));
            if (!barcodes.Add(sample.Barcode))
                throw new PoolCutException(new RepeatedBarcode(sample.Barcode));
            if (!Rack.Has(sample.Well))
                throw new PoolCutException(new OutsideRack(sample, Rack));
        }

        Calling.Check();
    }
}

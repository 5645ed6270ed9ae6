using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;

namespace PoolCut.Files.Labels;

/// <summary>The words by which a cell tells that its row is a control, a total, or about some pathogen.</summary>
internal static partial class LabelWords
{
    /// <summary>No control has a longer name.</summary>
    private const int LongestControl = 48;

    /// <summary>The kind of well that a column of tasks names.</summary>
    public static WellTask Task(string cell) => Folding.Fold(cell).TrimEnd("0123456789").ToString() switch
    {
        "std" or "standard" or "calibrator" => WellTask.Standard,
        "ntc" or "notemplatecontrol" or "blank" => WellTask.NoTemplate,
        "pc" or "ptc" => WellTask.PositiveControl,
        "nc" or "nrt" or "nac" or "nec" => WellTask.NegativeControl,
        var word when !ControlWord().IsMatch(word) => WellTask.Sample,
        var word when word.Contains("pos", StringComparison.Ordinal) => WellTask.PositiveControl,
        var word when word.Contains("neg", StringComparison.Ordinal) => WellTask.NegativeControl,
        _ => WellTask.OtherControl,
    };

    /// <summary>Whether a sample's name is that of a control or a standard. It is asked of every row.</summary>
    public static bool NamesControl(string cell)
    {
        // Most names are a letter and a number, or a number alone.
        if (cell.Length is < 2 or > LongestControl || (char.IsAsciiDigit(cell[1]) && cell is not ['H' or 'h', _, _]))
            return false;
        Span<char> folded = stackalloc char[Folding.Expansion * cell.Length];
        return ControlName().IsMatch(folded[..Folding.FoldInto(cell, folded)]);
    }

    /// <summary>Whether a target is a human gene or a spike that shows only that the test worked.</summary>
    public static bool IsInternalControl(string cell) => InternalControl().IsMatch(Folding.Fold(cell));

    /// <summary>Whether a cell names a pathogen, a gene or a dye, whatever the header above it.</summary>
    public static bool IsTarget(string cell) => Target().IsMatch(Folding.Fold(cell));

    /// <summary>Whether a label stands for all the others of its column, as "all ages" does.</summary>
    public static bool IsAll(string cell) => cell is "00+" or "0+" || All().IsMatch(Folding.Fold(cell));

    public static bool IsYes(string cell) => cell is "x" or "X" || CellWords.Result(cell) == Outcome.Positive;

    /// <summary>Whether a cell says that a check came out as it should.</summary>
    public static bool IsPass(string cell) => !cell.Contains('?')
        && Folding.Fold(cell) is "pass" or "passed" or "valid" or "ok" or "gultig" or "valide" or "valido";

    public static bool IsNo(string cell) => CellWords.Result(cell) == Outcome.Negative;

    [GeneratedRegex("control|ctrl|kontroll|temoin")]
    private static partial Regex ControlWord();

    /// <summary>A name of two letters counts only with one digit at most: PC017 may well be a patient.</summary>
    [GeneratedRegex(
        @"^((pc|nc|pk|nk|pos|neg)\d?|(ntc|ptc|nec|hsc|nrt|blank|blanco|water|wasser|h2o|nfw)\d{0,2}"
        + @"|(std|standard)([a-h]|\d[\de]*(copies)?|(dil|curve)\w*)?|calibrator\w*|diluent\d?|ntc[a-z]\w*"
        + @"|\w*(pos|neg|extraction|template|process)[a-z]*(control|ctrl|ctl|kontrolle)\w*"
        + @"|(control[eo]?|ctrl|kontrolle|temoin)((pos|neg)[a-z]*)?\d?)$")]
    private static partial Regex ControlName();

    [GeneratedRegex(
        @"^(h|hs|human)?(rp|rnp|rnasep\w*|rpp30|ic|ipc|iac|iec|eic|ms2\w*|gapdh|actb|b(eta)?actin|b2m|18s(rrna)?"
        + @"|b(eta)?globin|hbb|phhv|eav|pdv|xeno|spc)(gene|control|ic)?$"
        + "|^(internal|endogenous|extraction|process|interne?)[a-z]*(control|ctrl|kontrolle)|^control[eo]?intern")]
    private static partial Regex InternalControl();

    [GeneratedRegex(
        "virus|^(influenza|grippe|gripe|sars|covid|dengue|zika|chikungunya|westnile|chlamydia|gonorrh|borrelia"
        + "|anaplasma|babesia|plasmodium|salmonella|adeno|rhino|parainfluenza|orf1|rdrp|measles|mumps|rubella"
        + "|pertussis|mycoplasma|legionella|syphilis|tuberculosis|malaria|hepatitis|mpox|ehrlichia|rickettsia"
        + "|campylobacter|shigella|trichomonas|strepto|neisseria|bordetella)"
        + "|^(flu[ab]?|rsv[ab]?|vrs|hmpv|wnv|slev?|weev?|eeev?|denv[1-4]?|zikv|chikv|usuv|hiv[12]?|hbv|hcv|hpv"
        + "|[nes]gene|gene?[nes]|fam|vic|hex|rox|cy5)$")]
    private static partial Regex Target();

    [GeneratedRegex(
        "^(all|alle|tous|toutes|todos|todas|tutti|tutte|total[e]?|totals|totaal|overall|gesamt|insgesamt|both|ensemble"
        + "|ambos|statewide|nationwide|citywide|countywide|bundesweit|grandtotal|sum|summe)"
        + "(ages?|agegroups|sexes|sexos|genders|persons|people|regions|areas|sites|counties|states|districts|labs"
        + "|races|groups|species|combined|altersgruppen|lasedades|lesages|leeta)?$")]
    private static partial Regex All();
}

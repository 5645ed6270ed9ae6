using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Instruments;
using PoolCut.Files.Labels;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>Recognises the controls that a laboratory has named itself.</summary>
internal static partial class ControlKinds
{
    /// <summary>What kind of control a row is, by a usual name or by its task; null if it is none.</summary>
    public static ControlKind? Of(Well well, IReadOnlyList<string>? diseases = null)
    {
        var sample = WithoutDisease(well.Sample ?? "", diseases ?? []);
        var name = Folding.Fold(sample).TrimEnd("0123456789").ToString();
        if (name is "hsc" or "ec" or "extractioncontrol")
            return ControlKind.Extraction;
        var isNamed = well.Task is WellTask.Sample or WellTask.OtherControl or WellTask.NegativeControl
            && LabelWords.NamesControl(sample) && LabelWords.Task(name) != WellTask.Sample;
        return (isNamed ? LabelWords.Task(name) : well.Task) switch
        {
            WellTask.NoTemplate => ControlKind.NoTemplate,
            WellTask.PositiveControl => ControlKind.Positive,
            WellTask.NegativeControl => ControlKind.Negative,
            _ => null,
        };
    }

    /// <summary>Whether a control's name holds a disease's, or another name for it. "Flu A/B" holds two.</summary>
    public static bool IsFor(string control, string disease)
    {
        var rest = ControlWords().Replace(control, "");
        string[] names = [TwoTypes().Replace(rest, "$1"), TwoTypes().Replace(rest, "$2")];
        return Array.Exists(
            names, name => Folding.Fold(name).Contains(Folding.Fold(disease)) || Pathogens.Covers(name, disease));
    }

    /// <summary>The "PC" of "SARS-CoV-2 PC". Beside anything but a disease, those letters may be a patient's.</summary>
    private static string WithoutDisease(string name, IReadOnlyList<string> diseases)
    {
        if (Abbreviation().Match(name) is not { Success: true } found)
            return name;
        var rest = name.Remove(found.Index, found.Length);
        var isDisease = Pathogens.IsNamed(rest)
            || diseases.Any(disease => disease.Length > 0 && Folding.Fold(disease) == Folding.Fold(rest));
        return isDisease ? found.Value : name;
    }

    [GeneratedRegex(@"^(pt?c|nt?c)\d?(?=[ _-])|(?<=[ _-])(pt?c|nt?c)[ _-]?\d?$", RegexOptions.IgnoreCase)]
    private static partial Regex Abbreviation();

    [GeneratedRegex(@"positive?|control|ctrl|ctl|kontrolle|(?<!\p{L})(pt?c|pos)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex ControlWords();

    [GeneratedRegex(@"(A) ?[/+&] ?(B)(?!\p{L})")]
    private static partial Regex TwoTypes();
}

using System.Globalization;
using System.Text.RegularExpressions;
using PoolCut.Files.Labels;
using PoolCut.Notices;
using PoolCut.Runs;

namespace PoolCut.Files.Runs.Input;

/// <summary>Finds recorded results that rest on another cut-off than the run now has.</summary>
internal static partial class CutoffChanges
{
    /// <summary>The warning, for as long as a Ct value that counts lies between its cut-off and the run's.</summary>
    public static IEnumerable<Notice> Doubts(Run run)
    {
        var now = run.Calling;
        if (run.History.All(entry => entry.Calling is null || entry.Calling.Cutoff == now.Cutoff))
            yield break;

        var values = new Dictionary<BenchTest, Dictionary<string, CalledCt>>();
        foreach (var entry in run.History)
        {
            foreach (var (test, _, evidence) in entry.Results)
            {
                // A correction may give just one disease, and the values of the others then stand.
                if (!run.Setup.HasSeveralDiseases || !values.ContainsKey(test))
                    values[test] = [];
                foreach (var value in Parse(test, evidence, entry.Calling ?? run.Setup.Calling))
                    values[test][value.Marker] = value;
            }
        }

        var changed = values.Values.SelectMany(own => own.Values).Where(value => WouldChange(value, now)).ToList();
        if (changed.Count > 0)
            yield return new CutoffsMixed(changed, now.Cutoff ?? Calling.UsualCutoff);
    }

    private static IEnumerable<CalledCt> Parse(BenchTest test, string evidence, Calling calling) =>
        Value().Matches(evidence).Select(match => new CalledCt(
            test,
            match.Groups["marker"].Value.Trim(),
            double.Parse(match.Groups["ct"].Value, CultureInfo.InvariantCulture),
            calling));

    /// <summary>A new signal changes only what lacked one, and a lost one what rested on it.</summary>
    private static bool WouldChange(CalledCt value, Calling now)
    {
        var isSignal = now.IsSignal(value.Ct);
        if (isSignal == value.Calling.IsSignal(value.Ct) || value.Test.Plate.IsVoid)
            return false;
        IReadOnlyList<Finding> findings = value.Test.Recorded ?? [];
        if (value.Marker == value.Calling.InternalControl?.Name || LabelWords.IsInternalControl(value.Marker))
            return findings.Contains(isSignal ? Finding.Invalid : Finding.Negative);
        if (value.Calling.Targets.FirstOrDefault(target => target.Name == value.Marker) is { } marker)
            findings = [findings[marker.Disease]];
        return findings.Any(finding => finding != (isSignal ? Finding.Positive : Finding.Negative));
    }

    [GeneratedRegex(@"(?<marker>.+?)=(?<ct>[0-9]+(\.[0-9]+)?)( |$)")]
    private static partial Regex Value();
}

/// <summary>A recorded Ct value, and how it was called.</summary>
internal sealed record CalledCt(BenchTest Test, string Marker, double Ct, Calling Calling);

internal sealed record CutoffsMixed(IReadOnlyList<CalledCt> Values, double Cutoff) : Notice("cutoffs-mixed")
{
    public override string Wording(Terms terms) =>
        $"The cut-off is now {Cutoff}, but {UserText.List(Values.Select(value => value.Test.Name).Distinct())} had "
        + $"been called at another, with Ct values between the two ({UserText.Plain(Values[0].Marker)}={Values[0].Ct} "
        + $"at a cut-off of {Values[0].Calling.Cutoff ?? Calling.UsualCutoff}). Those calls stand. To call all wells "
        + $"alike, record the files again with one {terms.Name(RunSettings.Cutoff)} and "
        + $"{terms.Name(RunSettings.Correction)}.";
}

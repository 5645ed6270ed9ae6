using System.Text.RegularExpressions;
using PoolCut.Files.Cells;
using PoolCut.Files.Labels;

namespace PoolCut.Files.Instruments;

internal enum RemarkKind
{
    /// <summary>The cell is just a word for a test that failed.</summary>
    Invalid,

    /// <summary>The cell is just a word for a test that decided nothing.</summary>
    Inconclusive,

    /// <summary>It may mean either of those, or be of something else, as "repeat" may.</summary>
    Doubt,
    Positive,

    /// <summary>It is no known word, in a column that otherwise gives verdicts such as "negative" or "pass".</summary>
    Unknown,
}

/// <summary>A cell beside a row's result that speaks against a negative.</summary>
internal sealed partial record Remark(string Header, string Text, RemarkKind Kind)
{
    /// <summary>"Ind" and "Inc" may as well be codes of places.</summary>
    private const int LongestCode = 3;

    /// <summary>The words before the one that counts, which may name a disease.</summary>
    public string Subject { get; init; } = "";

    /// <summary>Whether its column is the internal control's, which a control without template must lack.</summary>
    public bool IsOfInternalControl { get; init; }

    /// <summary>What a cell says by its own words, whatever the header. Yes, no and numbers say nothing.</summary>
    public static IEnumerable<Remark> In(string header, string text)
    {
        if ((text != "+" && !text.Any(char.IsLetter)) || CellWords.IsNoSignal(text))
            return [];
        var isCertain = text.Length > LongestCode && !AsksRepeat(text);
        RemarkKind? kind = CellWords.Result(text) switch
        {
            Outcome.Invalid => isCertain ? RemarkKind.Invalid : RemarkKind.Doubt,
            Outcome.Inconclusive => isCertain ? RemarkKind.Inconclusive : RemarkKind.Doubt,
            Outcome.Positive when CellWords.SpellsResult(text) || text.StartsWith('+') => RemarkKind.Positive,
            _ => null,
        };
        return kind is { } whole ? [new(header, text, whole)] : InProse(header, text);
    }

    /// <summary>Whether a cell has words, of which none says how a test came out.</summary>
    public static bool IsUnknown(string text) => text.Any(char.IsLetter) && CellWords.Result(text) is null
        && !CellWords.IsNoSignal(text) && !text.Split(' ').Any(LabelWords.IsPass) && !Telling().IsMatch(text);

    public static bool AsksRepeat(string text) => Repeat().IsMatch(text);

    /// <summary>Each telling word is judged with those since the last, so that "no RSV detected" is none.</summary>
    private static IEnumerable<Remark> InProse(string header, string text)
    {
        foreach (var clause in ClauseEnd().Split(text.Replace('_', ' ')))
        {
            var start = 0;
            foreach (Match word in Telling().Matches(clause))
            {
                var before = clause[start..word.Index].Trim(' ', ':', '-', '=');
                start = word.Index + word.Length;
                if (word.Groups["doubt"].Success && !EndsInDenial().IsMatch(before))
                    yield return new(header, text, RemarkKind.Doubt);
                if (word.Groups["positive"].Success && !Denial().IsMatch(before) && !NamesControl(before))
                    yield return new(header, text, RemarkKind.Positive) { Subject = before };
            }
        }
    }

    private static bool NamesControl(string words) => LabelWords.IsInternalControl(words)
        || LabelWords.IsInternalControl(words.Split(' ')[^1])
        || LabelWords.Task(words.Split(' ')[^1]) != WellTask.Sample;

    [GeneratedRegex(@"[,;.|/()]| - ")]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(
        @"\b((?<doubt>invalid\w*|ung[uü]ltig|fail(s|ed|ure)?|fehler\w*|err(ors?|eur)?(?![ -]free)|void(ed)?|reject\w*"
        + @"|abort\w*|cancell?ed|insufficient|qns|inhibit\w*|contaminat\w*|inconclusive|indeterminate|equivocal"
        + @"|borderline|unresolved|presumptive|re-?(peat|test|run|do|extract|collect)(ed)?|wiederhol\w*|nok"
        + @"|not[ -]?(valid|ok|passed|tested|done|run|accepted|acceptable)|no[ -]?(result|call|test))"
        + @"|(?<positive>(positi(ve?|f|vo|va)|pos(?![ -]?\w?\d)|detected|reactive|nachgewiesen)"
        + @"(?![ -]?(control|ctrl|kontroll)))|neg(ative)?)\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Telling();

    [GeneratedRegex(@"\b(no|not|non|none|nothing|neither|without|nicht|keine?)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Denial();

    [GeneratedRegex(@"\b(no|not|non|without|nicht|keine?)$", RegexOptions.IgnoreCase)]
    private static partial Regex EndsInDenial();

    [GeneratedRegex("re-?(peat|test|run)", RegexOptions.IgnoreCase)]
    private static partial Regex Repeat();
}

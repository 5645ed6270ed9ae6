using System.Text.RegularExpressions;

namespace PoolCut.Reporting.Tables;

/// <summary>A header reduced to its words, so that <c>Tests Total</c>, <c>tests_total</c> and <c>testsTotal</c> are the same.</summary>
internal sealed partial class ColumnName
{
    private static readonly string[] Fillers =
        "no nr num number of the count total new daily weekly per value values anzahl nombre de".Split(' ');
    private static readonly string[] Running = "cum cumul accum running kumul acumul ytd todate sofar".Split(' ');

    private readonly string[] words;

    public ColumnName(string text)
    {
        Text = text;
        var spelled = text[..Math.Min(text.Length, 200)].Replace("%", " percent ", StringComparison.Ordinal);
        words = [.. Word().Matches(spelled).Select(word => CellWords.Fold(word.Value))];
        Whole = string.Concat(words);
        IsCumulative = Array.Exists(Running, Has) || Whole.EndsWith("todate", StringComparison.Ordinal);

        // A leading n is a number, as in "n tests"; a later one may be a gene, as in "Ct N".
        Core = string.Concat(words.SkipWhile(word => word == "n")
            .Where(word => !Fillers.Contains(word) && !Array.Exists(Running, key => Matches(word, key))));
    }

    public string Text { get; }

    /// <summary>All the words, joined.</summary>
    public string Whole { get; }

    /// <summary>The words that carry the meaning, joined: "Number of tests" is "tests".</summary>
    public string Core { get; }

    public bool IsCumulative { get; }

    public bool Has(string key) => Array.Exists(words, word => Matches(word, key));

    /// <summary>Longer keys may also begin or end a word, because capitals throughout hide where words meet.</summary>
    private static bool Matches(string word, string key) =>
        word == key || (key.Length > 3 && (word.StartsWith(key, StringComparison.Ordinal) || word.EndsWith(key, StringComparison.Ordinal)));

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+")]
    private static partial Regex Word();
}

using System.Text;

namespace PoolCut.Notices;

/// <summary>What a user typed or a file holds, made fit to stand in a sentence.</summary>
internal static class UserText
{
    private const int LongestQuote = 60;
    private const int LongestList = 20;

    /// <summary>A user's text inside a message: in quotes, short, and harmless.</summary>
    public static string Quoted(string text) =>
        $"'{Plain(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}'";

    /// <summary>As in <c>'a', 'b' and 'c'</c>. Empty names are skipped, and a long list ends in "and more".</summary>
    public static string List(IEnumerable<string> names)
    {
        var shown = names.Where(name => name.Length > 0).Take(LongestList + 1).Select(Quoted).ToList();
        return Joined(shown.Count > LongestList ? [.. shown[..LongestList], "more"] : shown);
    }

    /// <summary>As in <c>a, b and c</c>, for words that are safe as they are.</summary>
    public static string Joined(IReadOnlyList<string> words) =>
        words.Count > 1 ? $"{string.Join(", ", words.SkipLast(1))} and {words[^1]}" : string.Concat(words);

    /// <summary>Replaces what a terminal would obey or XML would reject, broken surrogate pairs included.</summary>
    public static string Plain(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(text.EnumerateRunes().Select(Harmless)) : text;

    /// <summary>Whether a terminal would obey the character, or XML would reject it.</summary>
    public static bool IsDisruptive(int character) => character
        is < 0x20 or (>= 0x7F and < 0xA0) // Control characters.
        or (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) // Breaks and text direction.
        or 0xFFFE or 0xFFFF; // Not characters.

    private static Rune Harmless(Rune rune) => rune.Value switch
    {
        '\t' or '\n' or '\r' => new Rune(' '),
        _ when IsDisruptive(rune.Value) => Rune.ReplacementChar,
        _ => rune,
    };
}

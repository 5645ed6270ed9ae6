using PoolCut.Reporting.Input;

namespace PoolCut.Reporting.Options;

/// <summary>Reads the words given for an option, so that every front end accepts and refuses the same.</summary>
internal static class OptionWords
{
    public static string Single(Option option, IReadOnlyList<string> words) =>
        words.Count == 1 ? words[0] : throw new PoolCutException(new SeveralValues(option, words.Count));

    /// <summary>The values in "2% 1%", "2%,1%" or "0.02; 0.01". A comma between digits may be a decimal mark.</summary>
    public static string[] Parted(string word) => (word + " ")
        .Replace(" %", "%", StringComparison.Ordinal)
        .Replace("%,", "% ", StringComparison.Ordinal)
        .Replace(", ", " ", StringComparison.Ordinal)
        .Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries);

    public static int IndexOfChoice(Option option, string word)
    {
        for (var i = 0; i < option.Choices.Count; i++)
        {
            if (option.Choices[i].Equals(word.Trim(), StringComparison.OrdinalIgnoreCase))
                return i;
        }

        throw new PoolCutException(new NotAChoice(option, word));
    }

    /// <summary>A number that might run to thousands.</summary>
    public static double Number(Option option, string word)
    {
        RefuseDottedThousands(option, word);
        return Unambiguous(option, word, mayBeThousands: true)
            ?? throw new PoolCutException(new NotANumber(option, word));
    }

    /// <summary>A number that never runs to thousands, so that <c>37.000</c> can only be 37.</summary>
    public static double SmallNumber(Option option, string word) =>
        Unambiguous(option, word, mayBeThousands: false) ?? throw new PoolCutException(new NotANumber(option, word));

    public static double Probability(Option option, string word)
    {
        var value = Unambiguous(option, word, mayBeThousands: false)
            ?? throw new PoolCutException(new NotAProbability(option, word));
        if (value is >= 0 and <= 1)
            return value;

        var mayBePercentage = value is > 1 and <= 100 && !word.Contains('%') && !word.Contains('/');
        throw new PoolCutException(new ProbabilityOutOfRange(option, word, mayBePercentage));
    }

    /// <summary>A whole number has no use for a decimal comma, so here <c>1,000</c> is a thousand.</summary>
    public static long Whole(Option option, string word, long min, long max)
    {
        RefuseDottedThousands(option, word);
        if (NumberText.ParseWhole(word) is { } value && value >= min && value <= max)
            return (long)value;
        throw new PoolCutException(new NotAWholeNumber(option, word, min, max));
    }

    /// <summary>The number, or null if it is none. One that can be read in two ways is refused.</summary>
    private static double? Unambiguous(Option option, string word, bool mayBeThousands)
    {
        var value = NumberText.Parse(word);
        if (value is not null && NumberText.DoubtfulMark(word, mayBeThousands) is { } mark)
            throw new PoolCutException(new AmbiguousNumber(option, word, mark));
        return value;
    }

    private static void RefuseDottedThousands(Option option, string word)
    {
        if (NumberText.IsDottedThousands(word))
            throw new PoolCutException(new AmbiguousNumber(option, word, word.IndexOf('.')));
    }
}

using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Options;

/// <summary>Makes options of each type. Unless it has a default, one that is not given is null or empty.</summary>
internal static class Declare
{
    /// <summary>Enough for any default, and few enough to hide the rounding of a share times 100.</summary>
    private const int DefaultDigits = 15;

    public static Option<bool> Flag(string name, string help) =>
        new(name, OptionType.Flag, "", help, (_, _) => true) { Shape = OptionShape.Flag, Default = false };

    public static Option<string?> Text(string name, string placeholder, string help) =>
        new(name, OptionType.Text, placeholder, help, OptionWords.Single);

    public static Option<string[]> Texts(string name, string placeholder, string help) =>
        ListOf(name, OptionType.Text, placeholder, help, (_, word) => word);

    /// <summary>The name of a file, which a request can open.</summary>
    public static Option<string?> File(string name, string placeholder, string help) =>
        new(name, OptionType.File, placeholder, help, OptionWords.Single);

    public static Option<double?> Number(string name, string placeholder, string help) =>
        new(name, OptionType.Number, placeholder, help, One((option, word) => OptionWords.Number(option, word)));

    /// <summary>A number that never runs to thousands, such as a Ct value.</summary>
    public static Option<double?> SmallNumber(string name, string placeholder, string help) =>
        new(name, OptionType.Number, placeholder, help, One((option, word) => OptionWords.SmallNumber(option, word)));

    /// <summary>A number from 0 to 1, both included.</summary>
    public static Option<double?> Probability(string name, string placeholder, string help)
    {
        var reader = One((option, word) => OptionWords.Probability(option, word));
        return new(name, OptionType.Probability, placeholder, help, reader);
    }

    public static Option<double[]> Probabilities(string name, string placeholder, string help) =>
        ListOf(name, OptionType.Probability, placeholder, help, OptionWords.Probability);

    /// <summary>A list of probabilities, of which one word may hold several, as the page's one input must.</summary>
    public static Option<T[]> Series<T>(string name, string placeholder, string help, Func<Option, string, T> read)
    {
        var list = ListOf(name, OptionType.Probability, placeholder, help, read);
        return list with { Reader = (option, words) => list.Reader(option, [.. words.SelectMany(OptionWords.Parted)]) };
    }

    public static Option<int?> Whole(string name, string placeholder, string help, int min, int max)
    {
        var reader = One((option, word) => (int)OptionWords.Whole(option, word, min, max));
        return new(name, OptionType.Whole, placeholder, help, reader);
    }

    public static Option<long?> LongWhole(string name, string placeholder, string help, long min, long max)
    {
        var reader = One((option, word) => OptionWords.Whole(option, word, min, max));
        return new(name, OptionType.Whole, placeholder, help, reader);
    }

    public static Option<long[]> Wholes(string name, string placeholder, string help, long min, long max) =>
        ListOf(name, OptionType.Whole, placeholder, help, (option, word) => OptionWords.Whole(option, word, min, max));

    /// <summary>One of a few words, in any letter case, each with the value that it stands for.</summary>
    public static Option<T?> Choice<T>(string name, string help, params (string Word, T Value)[] choices)
        where T : struct
    {
        var words = new List<string>();
        foreach (var choice in choices)
            words.Add(choice.Word);
        var reader = One((option, word) => choices[OptionWords.IndexOfChoice(option, word)].Value);
        return new(name, OptionType.Choice, string.Join('|', words), help, reader) { Choices = words };
    }

    /// <summary>The same option with a default, written as it would be typed, so help and code agree.</summary>
    public static Option<T> WithDefault<T>(this Option<T?> option, string typed)
        where T : struct => new(option) { Default = option.Read([typed]), DefaultText = typed };

    /// <summary>The same for a default that the library owns.</summary>
    public static Option<T> WithDefault<T>(this Option<T?> option, double value)
        where T : struct => option.WithDefault(Typed(option, value));

    private static string Typed(Option option, double value) =>
        option.Type == OptionType.Probability ? Show.Percent(value, DefaultDigits) : Show.Exact(value);

    private static WordsReader One(Func<Option, string, object> read) =>
        (option, words) => read(option, OptionWords.Single(option, words));

    private static Option<T[]> ListOf<T>(
        string name, OptionType type, string placeholder, string help, Func<Option, string, T> read)
    {
        object ReadAll(Option option, IReadOnlyList<string> words) =>
            words.Select(word => read(option, word)).ToArray();
        return new(name, type, placeholder, help, ReadAll) { Shape = OptionShape.List, Default = Array.Empty<T>() };
    }
}

using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;

namespace PoolCut.Cli.Shell;

/// <summary>
/// Sorts the words after a command under its options, one word at a time. Where a list ends depends on the option's
/// type, and completion asks what may come next: a general parser offers neither.
/// </summary>
internal sealed class ArgumentReader(Command command)
{
    /// <summary>After this word, every word is given by position, however it starts.</summary>
    public const string EndOfOptions = "--";

    private readonly Dictionary<string, string[]> values = [];
    private bool optionsHaveEnded;

    /// <summary>The option that the last word went to.</summary>
    private Option? last;

    /// <summary>The option that was just named, and whose value must come next.</summary>
    public Option? Awaited { get; private set; }

    /// <summary>The list that the last word went into, and that the next may continue.</summary>
    public Option? OpenList { get; private set; }

    /// <summary>The option that the next word given by position would go to.</summary>
    public Option? NextPositional => command.Positional.FirstOrDefault(HasRoom);

    /// <summary>The words given for each option, by its name. A flag that is set has none.</summary>
    public static Dictionary<string, string[]> Read(Command command, IEnumerable<string> words)
    {
        var reader = new ArgumentReader(command);
        foreach (var word in words)
            reader.Take(word);
        return reader.Finish();
    }

    /// <summary>
    /// Dashes and then a letter, unlike <c>-20</c> or <c>-</c>. A word processor makes the dashes long.
    /// </summary>
    public static bool ResemblesOption(string word)
    {
        var name = word.TrimStart('-', '–', '—');
        return name.Length > 0 && name.Length < word.Length && char.IsLetter(name[0]);
    }

    public void Take(string word)
    {
        if (Awaited is { } option)
            TakeValue(option, word);
        else if (optionsHaveEnded)
            TakePositional(word);
        else if (word == EndOfOptions)
            optionsHaveEnded = true;
        else if (ResemblesOption(word))
            TakeOption(word);
        else if (OpenList is { } list && Continues(list, word))
            Add(list, word);
        else
            TakePositional(word);
    }

    /// <summary>Parts <c>--name=value</c> or <c>--name:value</c>; any other word is all name.</summary>
    private static string[] NameAndValue(string word) => word.Split(['=', ':'], 2);

    private Dictionary<string, string[]> Finish()
    {
        if (Awaited is { } option)
            throw new PoolCutException(new ValueNeeded(option));
        if (command.Positional.FirstOrDefault(IsLacking) is { } lacking)
            throw new PoolCutException(new ArgumentNeeded(command, lacking));
        return values;
    }

    private void TakeOption(string word)
    {
        var parts = NameAndValue(word);
        var option = command.Find(parts[0]) ?? throw Unknown(parts[0]);
        OpenList = null;
        if (option.Shape == OptionShape.Flag)
            values[option.Name] = parts.Length == 1 ? [] : throw new PoolCutException(new FlagWithValue(option));
        else if (parts is [_, var value])
            Add(option, value);
        else
            Awaited = option;
    }

    /// <summary>
    /// A value may start with one dash, as the formula <c>-p + 1</c> does, unless that makes it an option.
    /// </summary>
    private void TakeValue(Option option, string word)
    {
        var name = NameAndValue(word)[0];
        var isFileForNumber = option.IsNumeric && !NumberText.ResemblesNumber(word) && File.Exists(word);
        if (command.Find(name) is not null || isFileForNumber)
            throw new PoolCutException(new ValueNeeded(option));
        if (word.StartsWith("--", StringComparison.Ordinal) && ResemblesOption(word))
            throw Unknown(name);
        Add(option, word);
    }

    private void TakePositional(string word) =>
        Add(NextPositional ?? throw new PoolCutException(new UnexpectedWord(word, ListsLikeLast())), word);

    /// <summary>Such as <c>--stage-sensitivity</c> after <c>--sensitivity</c>.</summary>
    private List<Option> ListsLikeLast() =>
    [
        .. command.Options.Where(option =>
            option.Shape == OptionShape.List && option.Name.EndsWith($"-{last?.Name}", StringComparison.Ordinal)),
    ];

    /// <summary>
    /// A list ends at a word that is plainly a file or a procedure, if the command still has room for one.
    /// </summary>
    private bool Continues(Option list, string word)
    {
        if (NextPositional is null)
            return true;
        if (list.IsNumeric)
            return NumberText.ResemblesNumber(word);
        return !command.Positional.Where(HasRoom).Any(positional => Fits(positional, word));
    }

    private static bool Fits(Option positional, string word) => positional.Type == OptionType.File
        ? word == "-" || File.Exists(word)
        : positional.Choices.Contains(word, StringComparer.OrdinalIgnoreCase);

    private void Add(Option option, string word)
    {
        values[option.Name] = values.TryGetValue(option.Name, out var earlier) ? [.. earlier, word] : [word];
        last = option;
        Awaited = null;
        OpenList = option.Shape == OptionShape.List ? option : null;
    }

    private bool HasRoom(Option positional) =>
        positional.Shape == OptionShape.Words || !values.ContainsKey(positional.Name);

    private bool IsLacking(Option positional) => positional.IsRequired && !values.ContainsKey(positional.Name);

    private PoolCutException Unknown(string name) =>
        new(new UnknownOption(command.Name, name, [.. command.OptionNames]));
}

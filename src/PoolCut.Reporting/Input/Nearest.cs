namespace PoolCut.Reporting.Input;

/// <summary>Hints for a mistyped command or option.</summary>
internal static class Nearest
{
    /// <summary>"Did you mean …? " if a name is close or starts the same; otherwise nothing.</summary>
    public static string Of(string typed, IEnumerable<string> names)
    {
        List<string> all = [.. names];
        var nearest = all.Find(name => typed.Length > 3 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)) ?? Spelling.Nearest(typed, all);
        var close = nearest.StartsWith(typed, StringComparison.OrdinalIgnoreCase)
            || (typed.Length < 40 && Spelling.Distance(typed, nearest) <= 2 + typed.Length / 8);
        return close ? $"Did you mean '{nearest}'? " : "";
    }
}

namespace PoolCut.Reporting.Tables;

/// <summary>What a result cell says.</summary>
internal enum Outcome
{
    Negative,
    Positive,
    Missing,
    Inconclusive,
    Invalid,
}

/// <summary>The words that laboratories put in cells. They match whole: "not detected" must never pass for "detected".</summary>
internal static class CellWords
{
    private const string Accented = "àáâãäçèéêëìíîïñòóôõöùúûü";
    private const string Bare = "aaaaaceeeeiiiinooooouuuu";

    private static readonly Dictionary<string, Outcome> Outcomes = new (Outcome Outcome, string Words)[]
    {
        (Outcome.Positive, "positive pos p detected confirmed confirmedpositive reactive present yes y true t weakpositive weaklypositive "
            + "lowpositive positiv positif positivo positiva nachgewiesen detecte detectado ja oui wahr vrai"),
        (Outcome.Negative,
            "negative neg n notdetected nondetected nondetect nonedetected undetected nonreactive notreactive absent no false f "
            + "confirmednegative negativ negatif negativo negativa nichtnachgewiesen nondetecte nodetectado nein non falsch faux"),
        (Outcome.Missing, "na nan null none nil missing unknown pending nottested untested notdone notavailable noresult ka nv "
            + "value ref div0 name num"),
        (Outcome.Inconclusive, "inconclusive inconc inc indeterminate ind equivocal borderline undetermined undet unclear presumptive "
            + "presumptivepositive retest repeat fraglich grenzwertig indetermine indeterminado"),
        (Outcome.Invalid,
            "invalid inv error failed fail void rejected cancelled canceled insufficient qns unsatisfactory ungultig invalide"),
    }.SelectMany(kind => kind.Words.Split(' ').Select(word => (word, kind.Outcome))).ToDictionary();

    private static readonly HashSet<string> Totals =
        [.. "total totals grandtotal subtotal overall sum summe gesamt insgesamt gesamtergebnis totale average mean median".Split(' ')];

    /// <summary>Null for a word that is not known, such as "ND", which may be "not detected" or "not done".</summary>
    public static Outcome? Result(string cell) => cell switch
    {
        "1" or "1.0" or "1,0" or "1.00" or "+" or "+ve" => Outcome.Positive,
        "0" or "0.0" or "0,0" or "0.00" or "-" or "−" or "-ve" => Outcome.Negative,
        "" or "?" or "." or "--" or "–" or "—" => Outcome.Missing,
        _ when Outcomes.TryGetValue(cell, out var outcome) => outcome,
        _ => !cell.Contains('?', StringComparison.Ordinal) || cell[0] == '#' ? Lookup(Fold(cell)) : null,
    };

    /// <summary>Whether a cell that should hold a number or a date says that there is none.</summary>
    public static bool IsMissing(string cell) => cell is "-" or "−" || Result(cell) == Outcome.Missing;

    /// <summary>Whether a cell that should hold a Ct value says, as instruments do, that nothing amplified.</summary>
    public static bool IsNoCt(string cell) => cell is ['>', ..]
        || (cell is [> '9', ..] && (Fold(cell) is "nd" or "noct" or "nocq" or "noamp"
        || Result(cell) is not (null or Outcome.Positive or Outcome.Missing)));

    public static bool IsUnit(string cell) => cell is ['(', .., ')'] or ['[', .., ']'] or "%" or "#" or "n" or "-"
        || Fold(cell) is "count" or "number" or "cycles" or "unit" or "units" or "yyyymmdd" or "ddmmyyyy" or "mmddyyyy";

    public static bool IsTotal(string cell)
    {
        if (cell.Length is < 3 or > 40 || char.IsAsciiDigit(cell[0]))
            return false;
        Span<char> folded = stackalloc char[2 * cell.Length];
        return Totals.GetAlternateLookup<ReadOnlySpan<char>>().Contains(folded[..Fold(cell, folded)]);
    }

    /// <summary>Only the letters and digits, in lower case and without accents.</summary>
    public static string Fold(string text)
    {
        var folded = text.Length <= 128 ? stackalloc char[2 * text.Length] : new char[2 * text.Length];
        return new string(folded[..Fold(text, folded)]);
    }

    /// <summary>The ASCII twin of a full-width character, as East Asian keyboards type them.</summary>
    public static char Narrow(char c) => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c;

    private static Outcome? Lookup(string word) => Outcomes.TryGetValue(word, out var outcome) ? outcome : null;

    private static int Fold(string text, Span<char> folded)
    {
        var length = 0;
        foreach (var c in text)
        {
            var lower = char.ToLowerInvariant(Narrow(c));
            if (lower == 'ß')
                (folded[length++], folded[length++]) = ('s', 's');
            else if (char.IsLetterOrDigit(c))
                folded[length++] = c > 127 && Accented.IndexOf(lower, StringComparison.Ordinal) is >= 0 and var i ? Bare[i] : lower;
        }

        return length;
    }
}

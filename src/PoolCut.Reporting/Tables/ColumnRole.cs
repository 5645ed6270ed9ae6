namespace PoolCut.Reporting.Tables;

/// <summary>What a column means to a command, and the headers that say so.</summary>
/// <param name="Name">As in the JSON, and in the option <c>--name-column</c>.</param>
/// <param name="Meaning">For messages.</param>
/// <param name="Names">Headers that mean just this, with their words joined.</param>
/// <param name="Hints">Words that suggest it. With a leading <c>=</c>, only as the whole header.</param>
/// <param name="Vetoes">Words that cancel a hint.</param>
internal sealed record ColumnRole(string Name, string Meaning, string Names, string Hints, string Vetoes)
{
    private const string NotCounts = "rate ratio percent pct share proportion fraction positivity avg average mean median rolling smoothed "
        + "100 1000 thousand million capita date time id type name by at on control false capacit backlog pending labs laboratories";

    public static readonly ColumnRole Date = new(
        "date",
        "dates",
        "date dates datum fecha",
        "date datum fecha =data =day =tag =jour week woche kw semaine semana timestamp collected sampled reported received =time =period",
        "birth dob geburt update short weekday weekly tests positive negative samples cases capacit");

    public static readonly ColumnRole Year = new("year", "years", "year isoyear jahr annee", "", "");

    public static readonly ColumnRole Tests = new(
        "tests",
        "the number of tests",
        "tests tested samples specimens testcount samplecount specimencount testsperformed samplestested specimenstested testungen proben "
            + "pruebas totaltestresults",
        "tests tested samples specimens testungen =total =n =count =frequency =freq =gesamt =anzahl =volume",
        NotCounts + " pos posit neg negat detected pool inconclusive invalid indeterminate rejected");

    public static readonly ColumnRole Positives = new(
        "positives",
        "the number of positives",
        "positive positives pos positiv positifs positivos detected positivetests testspositive positivesamples positiveresults",
        "positiv positif pos detected =cases =confirmed =confirmedcases =falle",
        NotCounts + " pool not non undetected");

    public static readonly ColumnRole Negatives = new(
        "negatives",
        "the number of negatives",
        "negative negatives neg negativ negatifs negativos notdetected negativetests testsnegative negativesamples negativeresults",
        "negativ negatif neg",
        NotCounts + " pool");

    public static readonly ColumnRole Inconclusive =
        new("inconclusive", "inconclusive results", "inconclusive", "inconclusive indeterminate equivocal", NotCounts + " pool");

    public static readonly ColumnRole Invalid = new("invalid", "invalid results", "invalid", "invalid", NotCounts + " pool");

    public static readonly ColumnRole Result = new(
        "result",
        "results",
        "result results testresult poolresult outcome ergebnis befund resultat resultado",
        "result outcome status interpretation ergebnis =call =positive =ispositive =pos =detected =poolpositive =infected",
        "date time id by at total tests vaccination marital");

    public static readonly ColumnRole Size = new(
        "size",
        "pool sizes",
        "size sizes poolsize poolsizes groupsize numcount samplespool specimenspool samplesinpool inpool poolgrosse poolgroesse",
        "size grosse taille tamano mosquitoes specimens individuals insects ticks =samples =items =tested =n =m =count",
        "id date type name pos posit neg negat");

    public static readonly ColumnRole Pools =
        new("tests", "the number of pools", "pools poolcount poolstested testedpools",
            "=count =n =frequency =freq =tested =tests =total", "");

    public static readonly ColumnRole PositivePools = new(
        "positives",
        "the number of positive pools",
        "positivepools poolspositive pospools positive positives pos",
        "positiv positif pos =x",
        NotCounts);

    public static readonly ColumnRole NegativePools =
        new("negatives", "the number of negative pools", "negativepools poolsnegative negpools negative negatives neg",
            "negativ neg", NotCounts);

    public static readonly ColumnRole Ct = new(
        "ct",
        "Ct values",
        "ct cq cp cts ctvalue cqvalue ctwert cyclethreshold thresholdcycle c\u0442", // Some cyclers write a Cyrillic letter for the T.
        "ct cq cp crt",
        "control ic ipc rnase rp sd std delta cutoff threshold conf confidence");

    public static readonly ColumnRole Sensitivity =
        new("sensitivity", "sensitivities", "sensitivity se sens ppa sensitivitat sensibilite",
            "sensitivit sens ppa detected", "lower upper ci");

    private readonly string[] names = Names.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    private readonly string[] hints = Hints.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    private readonly string[] vetoes = Vetoes.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The option that names its column, without dashes.</summary>
    public string Option { get; init; } = Name + "-column";

    /// <summary>Whether its column may serve another role too, as the pool size may also be what groups the pools.</summary>
    public bool Shares { get; init; }

    /// <summary>The header that the user gave for it.</summary>
    public string? Given { get; init; }

    /// <summary>4 or 3 for the header that the user gave (exactly or loosely), 2 for one of its names, 1 for a hint, else 0.</summary>
    public int Rank(ColumnName column)
    {
        if (Given is { } given)
            return column.Text == given.Trim() ? 4 : column.Whole.Length > 0 && column.Whole == CellWords.Fold(given) ? 3 : 0;
        if (names.Contains(column.Whole) || names.Contains(column.Core))
            return 2;
        var hinted = Array.Exists(hints, hint => hint[0] == '=' ? column.Whole == hint[1..] || column.Core == hint[1..] : column.Has(hint));
        return hinted && !Array.Exists(vetoes, column.Has) ? 1 : 0;
    }

    public bool Suggests(ColumnName column) => Rank(column) > 0;
}

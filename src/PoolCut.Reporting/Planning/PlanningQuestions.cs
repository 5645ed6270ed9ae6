using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Planning.Advising;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Reporting.Output;

namespace PoolCut.Reporting.Planning;

/// <summary>The questions about the best design, with the options that only they take.</summary>
internal static class PlanningQuestions
{
    public static readonly Option<string[]> Procedures = Declare
        .Texts("procedures", "NAME...", "The procedures to compare, or all.")
        .Sets(Settings.Procedures)
        .Offering([.. DesignOptions.Procedure.Choices, SearchScope.All])
        .Otherwise(string.Join(' ', SearchScope.DefaultProcedures));

    public static readonly Option<int?> Batch = Declare
        .Whole("batch", "N", "The samples at hand. The advised design fits them.", 1, Shape.MaxN)
        .Otherwise("plenty")
        .Sets(Settings.Batch)
        .Labelled("Samples at hand");

    public static readonly Option<bool> Optimum = Declare
        .Flag("optimum", "Lead with the bare optimum, and not with the advised design.")
        .Sets(Settings.Optimum)
        .Labelled("Bare optimum");

    private static readonly Option Rows = DesignOptions.Rows with { DefaultText = "the best number" };

    /// <summary>The usual conditions, but a search has limits of its own where none are given.</summary>
    private static readonly Option[] Conditions =
        [.. ConditionOptions.All.Select(WithSearchDefault), .. PopulationOptions.All];

    public static Question Plan { get; } = new(
        "plan",
        "Should I pool, and how? The advised design at a prevalence, against testing one by one.",
        [
            "poolcut plan -p 2%",
            "poolcut plan -p 2% --sensitivity 97% --specificity 99% --max-pool 10 --batch 60 --plot plan.svg",
            "poolcut plan -p 2% --correlation 0.2 --max-pool 6",
            "poolcut plan --diseases 2% 1% --disease-sensitivity 95% 98% --disease-names Flu RSV",
            "poolcut plan -p 0.1% --procedures hierarchical --max-pool 1000 --optimum",
        ],
        [DesignOptions.Prevalence, Batch, Procedures, Rows, Optimum, OutputOptions.Plot, .. Conditions],
        PlanReport.Answer);

    public static Question Map { get; } = new(
        "map",
        "What is best at each prevalence? The best designs, and the points at which to switch.",
        [
            "poolcut map --procedures dorfman",
            "poolcut map --sensitivity 97% --max-pool 16 -p 2% --plot map.svg",
        ],
        [
            Procedures,
            Rows,
            DesignOptions.Prevalence with { Help = "Your own prevalence, to name its design and mark it in the plot." },
            Batch,
            Optimum,
            OutputOptions.Plot,
            .. Conditions,
        ],
        MapReport.Answer);

    /// <summary>The procedures that were named, apart by spaces or commas; null for the default.</summary>
    public static string[]? ProcedureNames(Request request)
    {
        if (!request.Has(Procedures))
            return null;
        var texts = request.Get(Procedures);
        return [.. texts.SelectMany(text => text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))];
    }

    private static Option WithSearchDefault(Option option)
    {
        if (option == ConditionOptions.MaxPool)
            return option with { DefaultText = $"{SearchScope.DefaultMaxPool}" };
        if (option == ConditionOptions.MaxRounds)
            return option with { DefaultText = $"{SearchScope.DefaultRounds} for a hierarchy" };
        if (option == ConditionOptions.MinSensitivity)
            return option with { DefaultText = $"{Show.Percent(Rules.DefaultShareFound)} of one by one" };
        return option;
    }
}

using PoolCut.Notices;
using PoolCut.Reporting.Options;

namespace PoolCut.Reporting.CutPoints;

/// <summary>The questions about cut-points, with the options that only they take.</summary>
internal static class CutPointQuestions
{
    public static readonly Option<double?> MinN = Declare
        .Number("min-n", "C", "The least size, the paper's c.")
        .Sets(Settings.MinN)
        .Labelled("Least n")
        .Otherwise("the procedure's own, or 2");

    public static readonly Option<double?> WindowStart =
        MinN with { Placeholder = "A", Help = "The least size, which may be negative.", DefaultText = "its own" };

    public static readonly Option<double?> MaxN = Declare
        .Number("max-n", "B", "The largest size.")
        .Sets(Settings.MaxN)
        .Labelled("Largest n")
        .Otherwise("none");

    public static readonly Option<string[]> Overlaid = Declare
        .Texts("procedure", "procedure", "One or more of those that cutpoint takes.")
        .Shaped(OptionShape.Words)
        .Offering(DesignOptions.Procedure.Choices);

    public static readonly Option<string?> Vary = Declare
        .Text("vary", "NAME=FROM..TO", "A second design parameter of your formula, over whole numbers.")
        .Sets(Settings.Vary)
        .Labelled("Second parameter")
        .SuchAs("r=2..8");

    public static readonly Option<double?> Prevalence = DesignOptions.Prevalence with { Example = "0.1" };

    public static Question CutPoint { get; } = new(
        "cutpoint",
        "Above which prevalence does a procedure stop paying? Without one, the paper's table.",
        [
            "poolcut cutpoint",
            "poolcut cutpoint square-array",
            "poolcut cutpoint sterrett --proof sterrett.v",
            "poolcut cutpoint --formula \"3/n + p + q(1 - q^{n-1})^3\" --min-n 4",
            "poolcut cutpoint --formula \"r/n + p + q(1 - q^{n-1})^r\" --vary r=2..8",
            "poolcut cutpoint dorfman --sensitivity 95% --specificity 99% --max-pool 10",
            "poolcut cutpoint dorfman --correlation 0.2 --max-pool 8",
            "poolcut cutpoint dorfman --diseases 2% 1% --plot region.svg",
        ],
        [
            .. DesignOptions.AnyProcedure,
            Vary,
            MinN,
            .. ConditionOptions.All,
            .. PopulationOptions.All,
            OutputOptions.Plot with { Help = "For two diseases, also draw where pooling pays, into this SVG file." },
            OutputOptions.Proof,
            OutputOptions.RequireProof,
        ],
        CutPointReport.Answer);

    public static Question Curve { get; } = new(
        "curve",
        "The bifurcation diagram: the prevalence at which each size breaks even. Several procedures are overlaid.",
        [
            "poolcut curve dorfman --plot dorfman.svg",
            "poolcut curve square-array --min-n -20 --max-n 30 --csv",
            "poolcut curve dorfman modified-dorfman sterrett square-array --plot overlay.svg",
            "poolcut curve --formula \"r/n + p + q(1 - q^{n-1})^r\" --vary r=1..5 --plot folds.svg",
        ],
        [
            Overlaid,
            .. DesignOptions.Written,
            Vary,
            WindowStart,
            MaxN with { DefaultText = "past the cut-points" },
            .. ConditionOptions.All,
            PopulationOptions.Correlation,
            OutputOptions.Plot,
            OutputOptions.RequireProof,
        ],
        CurveReport.Answer);

    public static Question FixedPoints { get; } = new(
        "fixed-points",
        "Which sizes save tests at this prevalence? Every fixed point of dn/dτ = t − 1.",
        ["poolcut fixed-points dorfman -p 0.3", "poolcut fixed-points square-array -p 10% --min-n -40 --max-n 200"],
        [
            .. DesignOptions.AnyProcedure,
            Prevalence,
            WindowStart,
            MaxN,
            .. ConditionOptions.All,
            PopulationOptions.Correlation,
            OutputOptions.RequireProof,
        ],
        FixedPointReport.Answer);
}

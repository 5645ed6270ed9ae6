using System.CommandLine;
using PoolCut.Cli.Shell;
using PoolCut.Reporting.Input;

namespace PoolCut.Cli.Commands;

/// <summary>The options that several commands share.</summary>
internal static class SharedSettings
{
    public static Symbol[] Procedure() =>
    [
        Setting.Completing(Setting.Word("procedure", string.Join(", ", ProcedureInput.Names) + ".", least: 0), ProcedureInput.Names),
        Setting.Value("pools", "SIZES", "The sub-pools of hierarchical: 4,4,3, or \"(2,2),(3,2)\" for one stage more."),
        Setting.Value("formula", "T", "Your own procedure, as tests per item in n, p and q."),
        Setting.Value("mean", "M", "Your own procedure, as mean tests per cohort."),
        Setting.Value("cohort", "N", "The items in a cohort of --mean, as a formula in n. Default: n."),
    ];

    public static Symbol[] N() => [Setting.Value("n", "N", "The pool size, the array's side, or halving's exponent.", "-n")];

    public static Symbol[] Conditions() =>
    [
        Setting.Value("sensitivity", "SE", "The chance that a pool with a positive reads positive. Default: 1."),
        Setting.Value("specificity", "SP", "The chance that a clean pool reads negative. Default: 1."),
        Setting.Values("stage-sensitivity", "SE...", "One sensitivity for each stage, in testing order."),
        Setting.Values("stage-specificity", "SP...", "One specificity for each stage, in testing order."),
        Setting.Value("dilution", "FILE", "A table of pool size and sensitivity. It multiplies --sensitivity."),
        Setting.Value("max-pool", "ITEMS", "The most items in any one test."),
        Setting.Value("max-rounds", "ROUNDS", "The most rounds of testing, in the worst case."),
        Setting.Value("min-sensitivity", "SE", "The least share of positives that must be found."),
        Setting.Value("min-saving", "SHARE", "The least saving against testing one by one, such as 20%."),
        Setting.Value("handling-cost", "TESTS", "The cost of putting one sample into one pool, in tests."),
        Setting.Value("false-positive-cost", "TESTS", "The cost of a false positive, in tests."),
        Setting.Value("false-negative-cost", "TESTS", "The cost of a missed positive, in tests."),
        Setting.Choice(
            "objective", "Cost per item (the default), per positive found, or per right call.", "cost", "per-detection", "per-correct"),
    ];
}

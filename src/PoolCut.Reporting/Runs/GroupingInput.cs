using PoolCut.Notices;
using PoolCut.Planning;
using PoolCut.Procedures;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Options;
using PoolCut.Runs;

namespace PoolCut.Reporting.Runs;

/// <summary>
/// Reads how a run's samples are to be pooled: by the design that is named, or else by the advised one.
/// </summary>
internal static class GroupingInput
{
    public const string OneByOne = "single tests";

    public static IReadOnlyList<Option> Design { get; } =
    [
        DesignOptions.Procedure, DesignOptions.N, DesignOptions.Rows, DesignOptions.Pools,
        DesignOptions.Prevalence with { Help = "Run the design that is advised at this prevalence." },
    ];

    /// <returns>The grouping, and a phrase for it.</returns>
    public static (string Design, Grouping Grouping) Read(Request request, int samples, List<Notice> notices)
    {
        var isSized = request.Has(DesignOptions.N) || request.Has(DesignOptions.Pools);
        if (!isSized && request.Get(DesignOptions.Prevalence) is { } p)
            return Advised(request, p, samples, notices);

        if (ProcedureInput.Procedure(request) is { } procedure)
            Layout.Check(procedure);
        var design = ProcedureInput.Design(request) ?? throw new PoolCutException(new RunDesignNeeded());
        var grouping = Grouping.Filling(design, samples);
        var largest = grouping.Groups.Max(group => group.Layout.LargestPool(group.Samples.Count));
        if (request.Get(ConditionOptions.MaxPool) is { } cap && largest > cap)
            throw new PoolCutException(new RunAboveCap(largest, cap));
        Option[] forAdvice = [DesignOptions.Prevalence, .. ConditionOptions.All.Except([ConditionOptions.MaxPool])];
        if (Array.Find(forAdvice, request.Has) is { } unused)
            notices.Add(new OnlyForAdvice(unused));
        return (design.Description, grouping);
    }

    private static (string, Grouping) Advised(Request request, double p, int samples, List<Notice> notices)
    {
        string[]? procedures = request.Get(DesignOptions.Procedure) is { } name ? [name] : null;
        if (procedures is [var named] && Catalogue.Find(named).Procedure is { } procedure)
            Layout.Check(procedure);
        var conditions = ConditionsInput.Read(request);
        var rows = request.Get(DesignOptions.Rows);
        var plan = Plan.FindWithRows(p, conditions, procedures, rows, request.Progress, request.Cancellation);
        var advice = plan.Advise(batch: samples, request.Cancellation);
        notices.AddRange(advice.Notices);
        if (advice.Advised is { } advised)
            return (advised.Candidate.Design.Description, Grouping.Filling(advised.Lots));
        notices.Add(new AdvisedOneByOne(p));
        return (OneByOne, Grouping.Filling(design: null, samples));
    }
}

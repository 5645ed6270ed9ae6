using PoolCut.Notices;

namespace PoolCut.Planning;

/// <summary>A procedure offers no design. The cause is one of those below, or the procedure's own refusal.</summary>
internal sealed record ProcedureLeftOut(string Procedure, Notice Cause) : Notice("procedure-left-out")
{
    public override string Wording(Terms terms) => $"{Procedure} is left out. {Cause.Wording(terms)}";

    public Exclusion ToExclusion() => new(Procedure, Cause.Text);
}

/// <summary>Even a procedure's most sensitive design falls short of the floor.</summary>
internal sealed record BelowFloor(double Highest, double Floor) : Notice("procedure-below-floor")
{
    public override string Wording(Terms terms) =>
        $"Its best sensitivity is {Highest:G6}, below {terms.Given(Settings.MinSensitivity, $"{Floor}")}.";
}

internal sealed record SmallestPoolAboveCap(double Size, int Cap) : Notice("smallest-pool-above-cap")
{
    public override string Wording(Terms terms) =>
        $"Its smallest design has a pool of {Size:N0}, above the cap of {Cap:N0}.";
}

internal sealed record FewestRoundsAboveCap(double Rounds, int Cap) : Notice("fewest-rounds-above-cap")
{
    public override string Wording(Terms terms) =>
        $"It needs at least {Rounds} rounds, above {terms.Given(Settings.MaxRounds, $"{Cap}")}.";
}

internal sealed record NestedIgnoresRounds() : Notice("nested-ignores-rounds")
{
    public override string Wording(Terms terms) =>
        "nested minimises tests however many rounds that takes, "
        + $"so it cannot keep to {terms.Name(Settings.MaxRounds)}.";
}

/// <summary>The limits allow a larger n than was tried.</summary>
internal sealed record SizesCutShort(string Procedure, int LargestN) : Notice("sizes-cut-short")
{
    public override string Wording(Terms terms) =>
        $"{Procedure} was searched up to n = {LargestN:N0} only, so a larger design may be better.";
}

/// <summary>The limits allow larger or deeper hierarchies than were tried.</summary>
internal sealed record HierarchiesCutShort(int Items, int Rounds) : Notice("hierarchies-cut-short")
{
    public override string Wording(Terms terms) =>
        $"Hierarchies were searched up to {Items:N0} items and {Rounds} rounds only, so a larger one may be better.";
}

/// <summary>The budget ran out, and another hierarchy may cost up to <paramref name="Gap"/> less per item.</summary>
internal sealed record FloorSearchCutShort(double Gap) : Notice("floor-search-cut-short")
{
    public override string Wording(Terms terms) =>
        $"The search of hierarchies under {terms.Name(Settings.MinSensitivity)} ran out of its budget, so it is not "
        + $"exact: another may be better by up to {Gap:G2} tests a sample. "
        + $"A lower {terms.Name(Settings.MaxPool)} or {terms.Name(Settings.MaxRounds)} makes it exact.";
}

/// <summary>A hierarchy that meets the floor on average only may be cheaper by up to this share.</summary>
internal sealed record FloorHeldForEveryItem(double Share) : Notice("floor-held-for-every-item")
{
    public override string Wording(Terms terms) =>
        $"With several diseases, the bare optimum holds {terms.Name(Settings.MinSensitivity)} for every sample, as "
        + "the advice does. A hierarchy that meets it only on average was not searched for, and may be up to "
        + $"{Numerals.Percent(Share, digits: 2)} cheaper.";
}

internal sealed record MultiplexSearchCutShort() : Notice("multiplex-search-cut-short")
{
    public override string Wording(Terms terms) =>
        "The search for the bare optimum ran out of its budget, so another hierarchy may be better. "
        + $"A lower {terms.Name(Settings.MaxPool)} or {terms.Name(Settings.MaxRounds)} makes it exact.";
}

using PoolCut.Notices;
using PoolCut.Procedures;

namespace PoolCut.Planning.Advising;

/// <summary>Finds why no design is advised, by relaxing the rules until one would be: singly, then together.</summary>
internal static class Obstacles
{
    public static Obstacle Find(Plan plan, Rules rules, Ranking ranking)
    {
        var p = plan.Individual.Prevalence;
        var anyFloor = new Ranking(rules with { Floor = 0 }, p);
        if (Insensitive(anyFloor.Advised, rules) is { } floorAlone)
            return floorAlone;
        var anyBatch = rules.Batch is null ? ranking : new Ranking(rules with { Batch = null }, p);
        if (anyBatch.Advised is not null)
            return new BatchTooSmallToPay(rules.Batch!.Value);
        if (ranking.ByRounds.Find(entrant => PayingOutlook.SavesEnough(entrant.Ranked)) is { } slow)
            return new RoundsNotWorthIt(slow.Rounds);
        if (ranking.Winner is { } winner)
            return new SavingTooSmall(winner.Ranked.Saving, rules.Conditions);

        var unhindered = rules.Batch is null ? anyFloor : new Ranking(rules with { Floor = 0, Batch = null }, p);
        if (Insensitive(unhindered.Advised, rules) is { } floorAndBatch)
            return floorAndBatch with { AlsoNeeds = [Settings.Batch] };
        if (plan.Best is { PaysUpTo: not null } best)
            return WhatBars(best, rules);
        return WithLeastSaving(rules, anyFloor, anyBatch, unhindered);
    }

    /// <summary>What bars any designs that pay, where they also save less than is asked for.</summary>
    private static Obstacle WithLeastSaving(Rules rules, Ranking anyFloor, Ranking anyBatch, Ranking unhindered)
    {
        if (Insensitive(anyFloor.Winner, rules) is { } floor)
            return floor with { AlsoNeeds = [Settings.MinSaving] };
        if (anyBatch.Winner is not null)
            return new BatchTooSmallToPay(rules.Batch!.Value) { AlsoNeeds = [Settings.MinSaving] };
        if (Insensitive(unhindered.Winner, rules) is { } floorAndBatch)
            return floorAndBatch with { AlsoNeeds = [Settings.Batch, Settings.MinSaving] };
        return new PoolingDoesNotPay();
    }

    /// <summary>The floor as an obstacle, if there is a design and it breaks the floor.</summary>
    private static NoDesignKeepsFloor? Insensitive(Entrant? cheapest, Rules rules)
    {
        if (cheapest is null || rules.Margin(cheapest.Ranked) >= 0)
            return null;
        var floor = rules.Tightest(cheapest.Ranked).Floor;
        return new(floor, IsDefault: rules.Conditions.MinSensitivity is null, cheapest.Ranked.WorstSensitivity);
    }

    /// <summary>The bare optimum pays, though nothing is advised even with no floor and no batch.</summary>
    private static Obstacle WhatBars(Candidate best, Rules rules)
    {
        var ranked = Workload.Of(best.Design, rules with { Batch = null }).Ranked(best.Evaluation.Prevalence);
        var paysWithoutMisses = PayingOutlook.SavesEnough(ranked);
        if (!paysWithoutMisses && best.TestsSavedByMissing > 0)
            return new SavesOnlyByMissing();
        var isEven = best.Design.Procedure.Pools?.IsEven ?? true;
        return paysWithoutMisses && isEven ? new RoundsNotWorthIt(ranked.Rounds!.Value) : new OnlyAwkwardDesignsPay();
    }
}

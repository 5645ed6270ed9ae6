using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>The chances of several diseases at one <see cref="Diseases.Level"/>. Items are independent.</summary>
internal readonly record struct Mix<T>(Diseases Diseases, T Level)
    where T : IScalar<T>
{
    public T Prevalence(int disease) => Level * Diseases.Share<T>(disease);

    /// <summary>The chance that so many items have no disease of a set.</summary>
    public T None(int set, T items)
    {
        if (set == 0)
            return 1;
        if (!Diseases.AreIndependent)
            return T.None(Level * Diseases.JointShare<T>(set), items);
        T none = 1;
        for (var disease = 0; disease < Diseases.Count; disease++)
        {
            if (Diseases.Holds(set, disease) && !Diseases.IsAbsent(disease))
                none *= T.None(Prevalence(disease), items);
        }

        return none;
    }

    /// <summary>The chance that an item which has one disease has none of a set.</summary>
    public T NoneIfHas(int disease, int set)
    {
        if (Diseases.Holds(set, disease))
            return 0;
        if (Diseases.AreIndependent || Diseases.IsAbsent(disease))
            return None(set, 1);
        var hasOnlyIt = Diseases.JointShare<T>(set | 1 << disease) - Diseases.JointShare<T>(set);
        return hasOnlyIt / Diseases.Share<T>(disease);
    }

    /// <summary>The chance that an item which lacks one disease has none of a set.</summary>
    public T NoneIfLacks(int disease, int set)
    {
        var others = set & ~(1 << disease);
        if (Diseases.AreIndependent)
            return None(others, 1);
        if (others == 0 || Diseases.IsInEveryCase(disease) || Prevalence(disease) is Real { Value: 1 })
            return 1;
        return None(set | 1 << disease, 1) / None(1 << disease, 1);
    }

    /// <summary>The positive and the negative results that are true of an item, over all diseases.</summary>
    public Load<T> Load()
    {
        var positives = Level * Shares();
        return new(positives, Diseases.Count - positives) { Mix = this };
    }

    /// <summary>The rates with their sensitivity and false alarms taken over the results for all diseases.</summary>
    public Rates<T> Summed(Rates<T> rates)
    {
        T found = 0;
        foreach (var (disease, calls) in rates.ByDisease!.Index())
            found += Diseases.Share<T>(disease) * calls.Sensitivity;

        var negatives = Load().Negatives;
        var calledOfFirst = rates.ByDisease![0].FalseAlarm;
        var falseAlarm = negatives is Real { Value: <= 0 } ? calledOfFirst : FalsePositives(rates) / negatives;
        return rates with { Sensitivity = found / Shares(), FalseAlarm = falseAlarm };
    }

    /// <summary>The false positive results per item.</summary>
    public T FalsePositives(Rates<T> rates)
    {
        T alarms = 0;
        foreach (var (disease, calls) in rates.ByDisease!.Index())
            alarms += (1 - Prevalence(disease)) * calls.FalseAlarm;
        return alarms;
    }

    /// <summary>The cases per item, for each unit of the level.</summary>
    private T Shares()
    {
        T shares = 0;
        for (var disease = 0; disease < Diseases.Count; disease++)
            shares += Diseases.Share<T>(disease);
        return shares;
    }
}

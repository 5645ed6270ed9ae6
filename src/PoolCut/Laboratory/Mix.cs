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
        if (Diseases.AreIndependent || others == 0 || Prevalence(disease) is Real { Value: 1 })
            return None(others, 1);
        return None(set | 1 << disease, 1) / None(1 << disease, 1);
    }

    /// <summary>The positive and the negative results that are true of an item, over all diseases.</summary>
    public Load<T> Load()
    {
        T shares = 0;
        for (var disease = 0; disease < Diseases.Count; disease++)
            shares += Diseases.Share<T>(disease);
        return new(Level * shares, Diseases.Count - Level * shares);
    }

    /// <summary>The rates with their sensitivity and false alarms taken over the results for all diseases.</summary>
    public Rates<T> Summed(Rates<T> rates)
    {
        T shares = 0, found = 0, alarms = 0;
        foreach (var (disease, calls) in rates.ByDisease!.Index())
        {
            shares += Diseases.Share<T>(disease);
            found += Diseases.Share<T>(disease) * calls.Sensitivity;
            alarms += (1 - Prevalence(disease)) * calls.FalseAlarm;
        }

        var negatives = Load().Negatives;
        return rates with
        {
            Sensitivity = found / shares,
            FalseAlarm = negatives is Real { Value: <= 0 } ? rates.ByDisease![0].FalseAlarm : alarms / negatives,
        };
    }
}

/// <summary>The results per item that are truly positive and truly negative: p and q, for one disease.</summary>
internal readonly record struct Load<T>(T Positives, T Negatives)
    where T : IScalar<T>;

using PoolCut.Numerics;

namespace PoolCut.Laboratory;

/// <summary>The chance of each state of one item, in numbers.</summary>
internal static class StateChances
{
    public static double[] ItemChances(this Mix<Real> mix) => Of(mix.Diseases.States, set => mix.None(set, 1));

    public static double[] ItemChancesIfHas(this Mix<Real> mix, int disease) =>
        Of(mix.Diseases.States, set => mix.NoneIfHas(disease, set));

    /// <summary>From the chance of having none of each set, by inclusion and exclusion.</summary>
    private static double[] Of(int states, Func<int, Real> none)
    {
        // Each starts as the chance of that state or a part of it, and loses the parts one disease at a time.
        double[] chances = [.. Enumerable.Range(0, states).Select(state => none(states - 1 - state).Value)];
        for (var bit = 1; bit < states; bit *= 2)
        {
            for (var state = 0; state < states; state++)
            {
                if ((state & bit) != 0)
                    chances[state] -= chances[state - bit];
            }
        }

        return Array.ConvertAll(chances, chance => Math.Max(0, chance));
    }
}

namespace PoolCut.Procedures;

/// <summary>Runs a hierarchy, one stage a round.</summary>
internal sealed class HierarchyProtocol(PoolTree root) : Protocol(root.Size)
{
    private List<PoolTree> asked = [];
    private List<PoolTree> answered = [];

    internal override Protocol Twin() => new HierarchyProtocol(root);

    private protected override void Begin()
    {
        asked.Clear();
        asked.Add(root);
        Ask(0, 0, Items);
    }

    private protected override void Advance(ReadOnlySpan<Pool> pools, ReadOnlySpan<bool> results)
    {
        (answered, asked) = (asked, answered);
        asked.Clear();
        for (var i = 0; i < pools.Length; i++)
        {
            if (!results[i])
                continue;
            var (first, parts) = (pools[i].First, answered[i].Parts);
            if (parts.Count == 0)
                CallPositive(first);
            for (var k = 0; k < parts.Count; first += parts[k++].Size)
            {
                asked.Add(parts[k]);
                Ask(Rounds, first, parts[k].Size);
            }
        }
    }
}

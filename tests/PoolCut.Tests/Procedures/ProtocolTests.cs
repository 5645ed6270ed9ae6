using PoolCut.Laboratory;
using PoolCut.Procedures;
using static PoolCut.Tests.Procedures.Cases;

namespace PoolCut.Tests.Procedures;

public class ProtocolTests
{
    private static readonly string[] Queues = ["dorfman", "md", "sterrett", "pairwise", "nested"];

    public static TheoryData<string> Cohorts =>
    [
        .. Queues.SelectMany(name => Enumerable.Range(2, 9).Select(n => $"{name} --n {n}")),
        "halving --n 1", "halving --n 3", "a2 --n 2", "a2 --n 3", "a2 --n 4", "master-array --n 3",
        "hierarchical --pools 4,4,3", "hierarchical --pools (2,(2,1)),1,(3,2)",
    ];

    public static TheoryData<string> SmallCohorts =>
    [
        .. Queues.SelectMany(name => Enumerable.Range(2, 4).Select(n => $"{name} --n {n}")),
        "halving --n 2", "a2 --n 2", "a2 --n 3", "master-array --n 2", "master-array --n 3", "hierarchical --pools (2,1),1,2",
    ];

    [Theory]
    [MemberData(nameof(Cohorts))]
    public void Every_state_is_classified_and_the_mean_is_the_formula(string arguments)
    {
        var design = Design(arguments);
        foreach (var p in new[] { 1e-12, 0.07, 0.31 })
        {
            var protocol = design.Start(p);
            double tests = 0, handlings = 0, rounds = 0, largest = 0;
            for (var state = 0; state < 1 << protocol.Items; state++)
            {
                var chance = Chance(state, protocol.Items, p);
                for (protocol.Restart(); !protocol.IsFinished;)
                {
                    var pools = protocol.Next;
                    handlings += chance * pools.Sum(pool => pool.Count);
                    largest = Math.Max(largest, pools.Max(pool => pool.Count));
                    protocol.Record([.. pools.Select(pool => (Mask(pool.Items) & state) != 0)]);
                }

                Assert.Equal(state, Mask(protocol.Positives));
                (tests, rounds) = (tests + chance * protocol.Tests, Math.Max(rounds, protocol.Rounds));
            }

            var result = design.Evaluate(p);
            Close(tests, result.Tests);
            Close(handlings / protocol.Items, result.HandlingsPerItem);
            Assert.Equal((rounds, largest), (result.Rounds!.Value, result.LargestPool));
        }
    }

    /// <summary>Follows every sequence of results, carrying its chance under each of the 2^N states.</summary>
    [Theory]
    [MemberData(nameof(SmallCohorts))]
    public void Rates_with_test_errors_equal_exact_enumeration(string arguments)
    {
        var design = Design(arguments);
        foreach (var (assay, p) in Assays(design).SelectMany(assay => new[] { (assay, 1e-12), (assay, 0.2) }))
        {
            var conditions = new Conditions { Assay = assay };
            var protocol = design.Start(p, conditions);
            var items = protocol.Items;
            double tests = 0, handlings = 0, found = 0, falsePositives = 0;
            Follow([], [.. Enumerable.Range(0, 1 << items).Select(state => Chance(state, items, p))]);

            var result = design.Evaluate(p, conditions);
            Close(tests, result.Tests);
            Close(handlings / items, result.HandlingsPerItem);
            Close(found / items / p, result.Sensitivity);
            Close(falsePositives / items, result.FalsePositivesPerItem);
            Close(found / (found + falsePositives), result.Ppv);

            void Follow(bool[] history, double[] chances)
            {
                var (used, total) = (0, chances.Sum());
                if (total == 0)
                    return;
                for (protocol.Restart(); !protocol.IsFinished && used + protocol.Pending.Length <= history.Length; used = protocol.Tests)
                    protocol.Record(history.AsSpan(used, protocol.Pending.Length));
                if (protocol.IsFinished)
                {
                    var called = Mask(protocol.Positives);
                    found += chances.Select((chance, state) => chance * int.PopCount(called & state)).Sum();
                    falsePositives += chances.Select((chance, state) => chance * int.PopCount(called & ~state)).Sum();
                    return;
                }

                var pool = protocol.Pending[history.Length - used];
                var (mask, se, sp) = (Mask(pool.Items), assay.Sensitivity(pool.Stage, pool.Count), assay.Specificity(pool.Stage));
                (tests, handlings) = (tests + total, handlings + total * pool.Count);
                Follow([.. history, true], [.. chances.Select((chance, state) => chance * ((state & mask) != 0 ? se : 1 - sp))]);
                Follow([.. history, false], [.. chances.Select((chance, state) => chance * ((state & mask) != 0 ? 1 - se : sp))]);
            }
        }
    }

    [Fact]
    public void Misuse_throws_and_loses_nothing()
    {
        var protocol = new Design(Procedure.Dorfman, 3).Start();
        Assert.Throws<InvalidOperationException>(() => protocol.Positives);
        Assert.Throws<ArgumentException>(() => protocol.Record(true, false));
        protocol.Record(true);
        protocol.Record(false, true, false);
        Assert.Equal([1], protocol.Positives);
        Assert.Throws<InvalidOperationException>(() => protocol.Record(true));
        Assert.Throws<PoolCutException>(() => new Design(Procedure.Nested, 3).Start());
    }

    private static int Mask(IEnumerable<int> items) => items.Sum(item => 1 << item);

    private static double Chance(int state, int items, double p) =>
        Math.Pow(p, int.PopCount(state)) * Math.Pow(1 - p, items - int.PopCount(state));
}

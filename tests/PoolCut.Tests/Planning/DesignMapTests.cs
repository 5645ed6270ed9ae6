using PoolCut.Laboratory;
using PoolCut.Planning;
using PoolCut.Planning.Switching;

namespace PoolCut.Tests.Planning;

public class DesignMapTests
{
    [Fact]
    public void Dorfman_switches_where_the_closed_form_says_and_skips_no_size()
    {
        var segments = DesignMap.Find(new Conditions { MaxPool = 200 }, ["dorfman"]).Segments;
        Assert.Equal([.. Enumerable.Range(3, 198).Reverse().Select(n => (int?)n), null], segments.Select(segment => segment.Design?.N));
        double[] published = [0.04112052278457305, 0.06558631764987655, 0.12394283024682604, 0.3066387256493653];
        Assert.All(published.Zip(segments.TakeLast(4)), pair => Assert.Equal(pair.First, pair.Second.From, 2e-15));
        foreach (var (p, _, design) in segments.Skip(1).SkipLast(1))
            Assert.Equal(1, p * Math.Pow(1 - p, design!.N) * design.N * (design.N + 1), 1e-12);
    }

    [Fact]
    public void Pooling_ends_at_the_cut_point_of_the_conditions()
    {
        var perDetection = new Conditions { Assay = new(0.95, 0.99), Objective = Objective.PerDetection };
        Assert.Equal(0.2921895602829917, DesignMap.Find(perDetection, ["dorfman"]).Segments[^1].From, 1e-14);
        Assert.Equal(0.10209923998815162, DesignMap.Find(new Conditions { MinSaving = 0.4 }, ["dorfman"]).Segments[^1].From, 1e-14);
        Assert.Equal((3 - Math.Sqrt(5)) / 2, DesignMap.Find(new Conditions { MaxPool = 8 }, ["all"]).Segments[^1].From, 1e-12);
    }

    [Fact]
    public void The_map_agrees_with_a_plan_on_both_sides_of_every_switch_and_between()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 16; trial++)
        {
            var conditions =
                RandomConditions.Draw(random, random.Next(6, 26), random.Next(2, 5)) with { MinSaving = trial % 4 == 0 ? 0.2 : null };
            var map = DesignMap.Find(conditions);
            Assert.Equal([.. map.Segments.Select(s => s.From), 1], [0, .. map.Segments.Select(s => s.To)]);
            Assert.All(map.Segments, segment => Assert.True(segment.From < segment.To));
            Assert.All(map.Segments.Zip(map.Segments.Skip(1)),
            pair => Assert.NotEqual(pair.First.Design?.Description, pair.Second.Design?.Description));
            var points = map.Segments.Skip(1).SelectMany(segment => new[] { segment.From * (1 - 1e-7), segment.From * (1 + 1e-7) })
                .Concat(Enumerable.Range(0, 30).Select(_ => Math.Pow(1e-4, random.NextDouble())));
            foreach (var p in points.Where(p => p < 1))
            {
                var plan = Plan.Find(p, conditions);
                var value = (plan.ShouldPool ? plan.Best!.Evaluation : plan.Individual).Value;
                Assert.Equal(value, map.Evaluate(map.At(p), p).Value, value * 1e-11);
            }
        }
    }

    [Fact]
    public void A_winner_far_narrower_than_the_grid_is_found_at_a_crossing()
    {
        Contender[] all = [new(null, p => 1 + p), new(null, _ => 1.3 - 1e-9), new(null, p => 1.6 - p)];
        var reigns = SwitchTracer.Trace(p => all.MinBy(contender => contender.At(p))!, [0.1, 0.9]);
        Assert.Equal(all, reigns.Select(reign => reign.Holder));
        Assert.Equal(2e-9, reigns[1].To - reigns[1].From, 1e-15);
    }

    [Fact]
    public void A_cancelled_map_stops() =>
        Assert.Throws<OperationCanceledException>(() => DesignMap.Find(cancellation: new CancellationToken(canceled: true)));
}

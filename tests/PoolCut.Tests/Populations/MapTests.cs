using PoolCut.Planning;
using PoolCut.Tests.Planning;

namespace PoolCut.Tests.Populations;

public class MapTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_map_gives_the_advice_of_a_plan_at_every_prevalence(bool hasDiseases)
    {
        const int MaxPool = 10, Rounds = 3;
        var random = new Random(15);
        for (var draw = 0; draw < 8; draw++)
        {
            var conditions = hasDiseases
                ? RandomPopulations.Multiplex(random, count: 2, MaxPool, Rounds).Conditions
                : RandomPopulations.Clustered(random, MaxPool, Rounds);
            var map = DesignMap.FindAdvised(conditions);
            for (var point = 0; point < 15; point++)
            {
                var p = RandomConditions.Prevalence(random, 1e-3, 0.6);
                var advised = Plan.Find(p, conditions).Advise().Advised;
                Assert.Equal(advised?.Candidate.Design.Description, map.At(p).Design?.Description);
            }
        }
    }
}

namespace PoolCut.Cli.Tests;

public class CorrelationCommandTests
{
    [Fact]
    public void The_plans_that_it_suggests_run_and_the_cautious_one_saves_less()
    {
        var plans = Tool.Json("correlation examples/households.csv --sensitivity 99%").GetProperty("plans");
        var tests = plans.EnumerateArray()
            .Select(plan => Tool.Json(plan.GetProperty("command").GetString()!["poolcut ".Length..]))
            .Select(answer => answer.GetProperty("advised").GetProperty("testsPerItem").GetDouble())
            .ToList();

        Assert.Equal(3, tests.Count);
        Assert.InRange(tests[1], Math.BitIncrement(tests[0]), 1);
    }
}

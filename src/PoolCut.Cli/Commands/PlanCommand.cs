using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class PlanCommand
{
    public static DocumentedCommand Create() => new("plan", "Not built yet.", []);
}

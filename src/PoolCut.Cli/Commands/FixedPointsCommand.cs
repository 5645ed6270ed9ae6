using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class FixedPointsCommand
{
    public static DocumentedCommand Create() => new("fixed-points", "Not built yet.", []);
}

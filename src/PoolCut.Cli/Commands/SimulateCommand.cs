using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class SimulateCommand
{
    public static DocumentedCommand Create() => new("simulate", "Not built yet.", []);
}

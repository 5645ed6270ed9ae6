using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class MonitorCommand
{
    public static DocumentedCommand Create() => new("monitor", "Not built yet.", []);
}

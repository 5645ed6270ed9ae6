using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class CurveCommand
{
    public static DocumentedCommand Create() => new("curve", "Not built yet.", []);
}

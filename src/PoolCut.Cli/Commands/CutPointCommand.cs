using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class CutPointCommand
{
    public static DocumentedCommand Create() => new("cutpoint", "Not built yet.", []);
}

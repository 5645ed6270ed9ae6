using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class ServeCommand
{
    public static DocumentedCommand Create() => new("serve", "Not built yet.", []);
}

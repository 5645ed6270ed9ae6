using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class MapCommand
{
    public static DocumentedCommand Create() => new("map", "Not built yet.", []);
}

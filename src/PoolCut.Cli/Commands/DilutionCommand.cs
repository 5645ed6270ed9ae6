using PoolCut.Cli.Shell;

namespace PoolCut.Cli.Commands;

internal static class DilutionCommand
{
    public static DocumentedCommand Create() => new("dilution", "Not built yet.", []);
}

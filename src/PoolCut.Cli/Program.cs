using PoolCut.Cli.Commands;
using PoolCut.Cli.Shell;

DocumentedCommand[] commands =
[
    CutPointCommand.Create(),
    CurveCommand.Create(),
    FixedPointsCommand.Create(),
    FiguresCommand.Create(),
    EvaluateCommand.Create(),
    SimulateCommand.Create(),
    PlanCommand.Create(),
    MapCommand.Create(),
    MonitorCommand.Create(),
    PrevalenceCommand.Create(),
    DilutionCommand.Create(),
];
return CommandLine.Run(args, [.. commands, ServeCommand.Create(commands), CompletionCommand.Create()]);

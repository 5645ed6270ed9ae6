using System.Diagnostics;
using System.Text.Json;
using PoolCut.CutPoints;
using PoolCut.Procedures;

namespace PoolCut.Benchmarks;

/// <summary>Times PoolCut and the SciPy and NumPy baseline in turn, on one machine. Each figure is a median.</summary>
internal static class SideBySide
{
    private const int Runs = 11;

    private static readonly (Procedure Procedure, string Formula)[] Cases =
    [
        (Procedure.Dorfman, "1 + 1/n - q^n"),
        (Procedure.SquareArray, "2/n + 1 - 2*q^n + q^(2*n-1)"),
        (Procedure.ModifiedDorfman, "1 - q^n + (1 - p*q^(n-1))/n"),
        (Procedure.Sterrett, "2 - q + (2*q - (1 - q^(n+1))/p)/n"),
    ];

    public static void Run(string tool, string python, string baseline)
    {
        double Reported(params string[] job) => Median(() => JsonElement.Parse(Output(python, [baseline, .. job])).GetProperty("seconds").GetDouble());

        Console.WriteLine($"{"",-42}{"PoolCut",12}{"baseline",12}");
        foreach (var (procedure, formula) in Cases)
        {
            Row($"continuous cut-point, {procedure}", Warm(() => CutPointSolver.SolveContinuous(procedure)),
                Reported("cutpoint", formula, $"{procedure.MinN}"));
        }

        Row(
            "whole process, dorfman",
            Median(() => Seconds(() => Output(tool, ["cutpoint", "dorfman", "--json"]))),
            Median(() => Seconds(() => Output(python, [baseline, "cutpoint", Cases[0].Formula, "2"]))));
        Row("10 million Dorfman pools of 11", Warm(() => new ProcedureBenchmarks().SimulateDorfman()), Reported("simulate", "0.01", "11", "10000000"));
    }

    private static void Row(string name, double ours, double theirs) => Console.WriteLine($"{name,-42}{1000 * ours,9:G3} ms{1000 * theirs,9:G3} ms");

    private static double Median(Func<double> measure) => Enumerable.Range(0, Runs).Select(_ => measure()).Order().ElementAt(Runs / 2);

    private static double Warm(Action job)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 3;)
            job();
        return Median(() => Seconds(job));
    }

    private static double Seconds(Action job)
    {
        var started = Stopwatch.GetTimestamp();
        job();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    private static string Output(string program, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} failed with exit code {process.ExitCode}.");
    }
}

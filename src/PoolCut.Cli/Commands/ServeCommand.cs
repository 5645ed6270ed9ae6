using System.Net;
using PoolCut.Cli.Shell;
using PoolCut.Reporting.Input;
using PoolCut.Reporting.Output;
using PoolCut.Web;

namespace PoolCut.Cli.Commands;

internal static class ServeCommand
{
    private const int DefaultPort = 5380;

    /// <param name="commands">Those that give a report become the routes of the API.</param>
    public static DocumentedCommand Create(IReadOnlyList<DocumentedCommand> commands)
    {
        var command = new DocumentedCommand(
            "serve", "The same in a browser. It serves this machine only, until Ctrl-C.", ["poolcut serve", "poolcut serve --port 8080"])
        {
            Setting.Value("port", "N", "The port (default 5380); 0 takes any free one."),
            Setting.Value("host", "ADDRESS", "Listen on this IP address instead of 127.0.0.1. There is no login and no encryption."),
            Setting.Values("allow-host", "NAME", "Also answer under these host names."),
        };
        command.SetAction(parsed => Serve(new Request(command.Collect(parsed), Files.Open), commands));
        return command;
    }

    private static void Serve(Request request, IReadOnlyList<DocumentedCommand> commands)
    {
        var host = request.Text("host") ?? "localhost";
        if (!IPAddress.TryParse(host == "localhost" ? "127.0.0.1" : host, out var address))
            throw new PoolCutException($"--host needs an IP address of this machine, such as 127.0.0.1, and {Show.Quoted(host)} is not one.");

        Question[] questions = [.. commands.OfType<ReportCommand>().Select(command => new Question(command.Name, command.SettingNames, command.Answer))];
        Server.Run(new(address, (int)(request.Whole("port", 0, IPEndPoint.MaxPort) ?? DefaultPort)), request.Texts("allow-host"), questions, url =>
        {
            Console.WriteLine($"PoolCut is at {url}/ (Ctrl-C stops it)");
            if (!IPAddress.IsLoopback(address))
                Console.Error.WriteLine("Warning: anyone who can reach this address can use it, and uploads travel unencrypted.");
        });
    }
}

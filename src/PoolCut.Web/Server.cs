using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace PoolCut.Web;

/// <summary>The HTTP server behind <c>poolcut serve</c>.</summary>
internal static class Server
{
    /// <summary>Serves until Ctrl-C.</summary>
    /// <param name="endPoint">Where to listen; port 0 takes a free one.</param>
    /// <param name="hostNames">Further names that the Host header may hold.</param>
    /// <param name="questions">The routes of the API.</param>
    /// <param name="listening">Told the address once requests are accepted.</param>
    public static void Run(IPEndPoint endPoint, IReadOnlyList<string> hostNames, IReadOnlyList<Question> questions, Action<string> listening)
    {
        // The empty builder reads no settings from files or the environment, so nothing but the options can widen the address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(1));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(endPoint);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.BodyBytes;
            kestrel.Limits.MaxRequestLineSize = Limits.RequestLineBytes;
            kestrel.Limits.MaxRequestHeadersTotalSize = 2 * Limits.RequestLineBytes;
            kestrel.Limits.MaxConcurrentConnections = Limits.Connections;
        });

        using var queue = new WorkQueue();
        using var app = builder.Build();
        var (gatekeeper, api) = (new Gatekeeper(hostNames), new Api([.. questions, HeadersReport.Question], queue));
        app.Run(async context => await (gatekeeper.Check(context) ?? await RouteAsync(context, api)).SendAsync(context.Response));
        try
        {
            app.Start();
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            throw new PoolCutException(
                e.InnerException is AddressInUseException
                    ? $"Port {endPoint.Port} is already in use, perhaps by another 'poolcut serve'. Choose another with --port, or let "
                        + "--port 0 find a free one."
                    : $"Cannot listen on {endPoint}: {e.GetBaseException().Message}. Check --host and --port.",
                e);
        }

        listening(app.Urls.First());
        app.WaitForShutdown();
    }

    private static async Task<Reply> RouteAsync(HttpContext context, Api api)
    {
        var (method, isApi) = (context.Request.Method, context.Request.Path.StartsWithSegments("/api", out var rest));
        if (!HttpMethods.IsGet(method) && !HttpMethods.IsHead(method) && !(isApi && HttpMethods.IsPost(method)))
        {
            context.Response.Headers.Allow = isApi ? "GET, HEAD, POST" : "GET, HEAD";
            return Reply.Error(StatusCodes.Status405MethodNotAllowed, "Use GET, or POST to send the API a file.");
        }

        try
        {
            return isApi
                ? await api.AnswerAsync(rest.Value?.Trim('/') ?? "", context)
                : PageFiles.Find(context.Request.Path.Value ?? "/") ?? Reply.Error(StatusCodes.Status404NotFound, "There is no such page.");
        }
        catch (Exception e) when (!context.RequestAborted.IsCancellationRequested)
        {
            return Reply.Error(StatusCodes.Status500InternalServerError, $"This is a fault in PoolCut, not in your input: {e.GetType().Name}: {e.Message}");
        }
    }
}

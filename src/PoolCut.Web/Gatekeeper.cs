using System.Net;
using Microsoft.AspNetCore.Http;

namespace PoolCut.Web;

/// <summary>
/// Keeps other web sites out. A browser lets any page send requests to this machine, and by DNS rebinding even read the
/// answers; both show in the Host and Origin headers.
/// </summary>
/// <param name="hostNames">Names under which the server may be reached, besides localhost and its own address.</param>
internal sealed class Gatekeeper(IReadOnlyList<string> hostNames)
{
    /// <summary>The refusal, or null if the request may pass.</summary>
    public Reply? Check(HttpContext context)
    {
        var request = context.Request;
        if (!IsOurs(request.Host.Host, context.Connection.LocalIpAddress))
        {
            return Reply.Error(
                StatusCodes.Status403Forbidden, "The Host header names another site. Use the address that 'poolcut serve' printed, or give it --allow-host.");
        }

        var foreignOrigin = request.Headers.Origin is { Count: > 0 } origin
            && !string.Equals(origin, $"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase);

        // A link from elsewhere may open the page, but no other site may set the API to work.
        var foreignFetch = request.Path.StartsWithSegments("/api") && request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
        return foreignOrigin || foreignFetch ? Reply.Error(StatusCodes.Status403Forbidden, "Requests that come from another site are refused.") : null;
    }

    private bool IsOurs(string host, IPAddress? local) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || hostNames.Contains(host, StringComparer.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && (IPAddress.IsLoopback(address) || address.MapToIPv6().Equals(local?.MapToIPv6())));
}

using System.Buffers;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace PoolCut.Web;

/// <summary>A whole response. It is built before anything is sent, so a failure never leaves half of one.</summary>
internal sealed record Reply(int Status, string ContentType, ReadOnlyMemory<byte> Body)
{
    public static Reply Text(string mediaType, string text) => new(StatusCodes.Status200OK, mediaType + "; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static Reply Json(Action<Utf8JsonWriter> write, int status = StatusCodes.Status200OK)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
            write(json);
        return new(status, "application/json; charset=utf-8", buffer.WrittenMemory);
    }

    public static Reply Error(int status, string message) => Json(
        json =>
        {
            json.WriteStartObject();
            json.WriteString("error", message);
            json.WriteStartArray("warnings");
            json.WriteEndArray();
            json.WriteEndObject();
        },
        status);

    public async Task SendAsync(HttpResponse response)
    {
        (response.StatusCode, response.ContentType, response.ContentLength) = (Status, ContentType, Body.Length);
        response.Headers.ContentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (Status == StatusCodes.Status503ServiceUnavailable)
            response.Headers.RetryAfter = "1";
        await response.Body.WriteAsync(Body);
    }
}

using System.Text;

namespace PoolCut.Reporting.Tables;

/// <summary>Turns bytes into text: UTF-8, UTF-16 or UTF-32, and Windows-1252 for any byte that is not valid UTF-8.</summary>
internal static class TextDecoding
{
    /// <param name="start">The bytes that were already taken from the stream.</param>
    /// <param name="rest">The stream, which stays open.</param>
    public static TextReader Open(byte[] start, Stream rest)
    {
        var encoding = start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            [0x1F, 0x8B, ..] => throw new PoolCutException("The file is compressed with gzip. Unpack it, or pipe it in and name it -."),
            _ when start.Contains((byte)0) || start.AsSpan().StartsWith("%PDF"u8) =>
                throw new PoolCutException("The file holds binary data, and is neither text nor an Excel workbook. "
                    + "Save it as CSV or XLSX."),
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new WindowsFallback()),
        };
        return new StreamReader(new Rejoined(start, rest), encoding, detectEncodingFromByteOrderMarks: false, 1 << 16);
    }

    /// <summary>Deciding byte by byte needs no second pass, even when the first accent comes after a million rows.</summary>
    private sealed class WindowsFallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending();

        private sealed class Pending : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && next-- > 0;
        }
    }

    /// <summary>Puts the first bytes back in front of a stream that cannot seek.</summary>
    private sealed class Rejoined(byte[] start, Stream rest) : Stream
    {
        private readonly MemoryStream first = new(start);

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override int Read(byte[] buffer, int offset, int count) =>
            first.Read(buffer, offset, count) is > 0 and var taken ? taken : rest.Read(buffer, offset, count);

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Flush()
        {
        }
    }
}

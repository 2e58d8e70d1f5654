using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using NetTopologySuite.IO.Esri.Dbf;

namespace EvCharging.IO;

/// <summary>Reads a shapefile's attributes as a table whose row numbers are the record numbers.</summary>
internal static class DbfTable
{
    private const int FixedHeaderSize = 32;

    /// <summary>Reads a .dbf file by itself.</summary>
    public static (Table Table, int RecordCount) Read(string path, ReadOptions options) => Read(ShapefileParts.Beside(path), options);

    /// <summary>The records that are not marked as deleted, and the number of all.</summary>
    public static (Table Table, int RecordCount) Read(ShapefileParts parts, ReadOptions options)
    {
        var part = parts.Require(".dbf");
        return part.Read(file => Read(part.Name, file, parts, options));
    }

    private static (Table Table, int RecordCount) Read(string path, Stream file, ShapefileParts parts, ReadOptions options)
    {
        var (headerSize, count) = Measure(path, file);
        var encoding = DeclaredEncoding(parts) ?? LikelyEncoding(path, file, headerSize, options);
        file.Position = 0;
        try
        {
            using var reader = new DbfReader(file, encoding);
            var (rows, row) = (new RowStore(path), new RowBuffer());
            for (var number = 1; reader.Read(out var deleted); number++)
            {
                if (!deleted)
                    rows.Add(row.Start(number).AddAll(reader.Fields.Select(field => Convert.ToString(field.Value, CultureInfo.InvariantCulture)?.Trim() ?? "")));
            }

            return (new Table(path, reader.Fields.Select(field => field.Name), rows, options), count);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library meets damage with exceptions of many types.
            throw ShapefileParts.Damaged(path, error.Message.TrimEnd('.', ' '), error);
        }
    }

    // The header's claims are held against the file's size before anything is built on them.
    private static (int HeaderSize, int Count) Measure(string path, Stream file)
    {
        if (file.Length <= FixedHeaderSize)
            throw ShapefileParts.Damaged(path, "it ends inside its header");

        Span<byte> bytes = stackalloc byte[FixedHeaderSize];
        file.ReadExactly(bytes);
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]);
        int headerSize = BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]);
        int recordSize = BinaryPrimitives.ReadUInt16LittleEndian(bytes[10..]);
        if (recordSize == 0 || headerSize + (count * recordSize) > file.Length)
            throw ShapefileParts.Damaged(path, $"it is too short for the {count} records that its header claims");

        return (headerSize, (int)count);
    }

    private static Encoding? DeclaredEncoding(ShapefileParts parts)
    {
        if (parts.Find(".cpg") is not { } cpg || cpg.Text() is not { Length: > 0 } name)
            return null;

        // Esri writes code pages as "1252", "ANSI 1252" or "88591".
        var key = Header.KeyOf(name);
        var digits = string.Concat(key.Where(char.IsAsciiDigit));
        var encoding = key is "utf8" or "65001" ? Encoding.UTF8
            : digits == "88591" ? Encoding.Latin1
            : digits.StartsWith("8859", StringComparison.Ordinal) ? CodePagesEncodingProvider.Instance.GetEncoding($"iso-8859-{digits[4..]}")
            : key is "ascii" or "usascii" or "latin1" ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? (ushort.TryParse(digits, CultureInfo.InvariantCulture, out var page) && page > 0 ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null);
        return encoding ?? throw InputFile.Fault(cpg.Name, $"{Wording.Quote(name)} is not a known encoding. Write its usual name, such as UTF-8 or 1252.");
    }

    private static Encoding LikelyEncoding(string path, Stream file, int headerSize, ReadOptions options)
    {
        file.Position = headerSize;
        if (IsUtf8(file))
            return Encoding.UTF8;
        if (options.Encoding is { } given)
            return CodePages.Named(given);

        options.Warn(path, "The text is not UTF-8 and there is no .cpg file, so it was read as Windows-1252. If names look wrong, add a .cpg file.");
        return TextFile.Windows1252;
    }

    private static bool IsUtf8(Stream file)
    {
        var (decoder, bytes, letters) = (new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder(), new byte[1 << 13], new char[1 << 14]);
        try
        {
            while (file.Read(bytes) is var count and > 0)
                decoder.GetChars(bytes, 0, count, letters, 0, flush: file.Position == file.Length);

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}

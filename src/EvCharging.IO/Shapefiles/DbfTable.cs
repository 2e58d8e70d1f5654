using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace EvCharging.IO;

/// <summary>Reads a shapefile's attributes as a table whose row numbers are the record numbers.</summary>
internal static class DbfTable
{
    private const int FixedHeaderSize = 32;
    private const byte EndOfFields = 0x0D;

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
        var (headerSize, recordSize, count) = Measure(path, file);
        var descriptors = new byte[headerSize - FixedHeaderSize];
        file.ReadExactly(descriptors);
        var encoding = DeclaredEncoding(parts) ?? LikelyEncoding(path, file, options);
        file.Position = headerSize;
        try
        {
            var fields = Fields(path, descriptors, recordSize, encoding);
            return (new Table(path, fields.Select(field => field.Name), Records(path, file, (recordSize, count), fields, encoding), options), count);
        }
        catch (DecoderFallbackException error)
        {
            throw InputFile.Fault(path, $"The file is not {encoding.WebName} text. Correct {Wording.EncodingOption}, or add a .cpg file.", error);
        }
    }

    private static RowStore Records(string path, Stream file, (int Size, int Count) records, List<DbfField> fields, Encoding encoding)
    {
        var (rows, row, record) = (new RowStore(path), new RowBuffer(), new byte[records.Size]);
        for (var number = 1; number <= records.Count; number++)
        {
            file.ReadExactly(record);
            if (record[0] == '*')
                continue;

            row.Start(record[0] is (byte)' ' or 0 ? number : throw ShapefileParts.Damaged(path, $"record {number} does not start where its header says"));
            foreach (var field in fields)
                row.Add(field.Cell(record, encoding));

            rows.Add(row);
        }

        return rows;
    }

    // A record's first byte says whether it is deleted, and its cells fill the rest.
    private static List<DbfField> Fields(string path, ReadOnlySpan<byte> descriptors, int recordSize, Encoding encoding)
    {
        var (fields, start) = (new List<DbfField>(), 1);
        for (; descriptors.Length >= DbfField.DescriptorSize && descriptors[0] != EndOfFields; descriptors = descriptors[DbfField.DescriptorSize..])
        {
            fields.Add(DbfField.Of(descriptors, start, encoding));
            start += fields[^1].Width;
        }

        return start == recordSize ? fields : throw ShapefileParts.Damaged(path, $"its records have {recordSize} bytes, but its columns need {start}");
    }

    // The header's claims are held against the file's size before anything is built on them.
    private static (int HeaderSize, int RecordSize, int Count) Measure(string path, Stream file)
    {
        if (file.Length <= FixedHeaderSize)
            throw ShapefileParts.Damaged(path, "it ends inside its header");

        Span<byte> bytes = stackalloc byte[FixedHeaderSize];
        file.ReadExactly(bytes);
        long count = BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]);
        int headerSize = BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]);
        int recordSize = BinaryPrimitives.ReadUInt16LittleEndian(bytes[10..]);
        if (headerSize < FixedHeaderSize)
            throw ShapefileParts.Damaged(path, "its header has no room for any column");
        if (recordSize == 0 || headerSize + (count * recordSize) > file.Length)
            throw ShapefileParts.Damaged(path, $"it is too short for the {count} records that its header claims");

        return (headerSize, recordSize, (int)count);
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

    private static Encoding LikelyEncoding(string path, Stream records, ReadOptions options)
    {
        if (IsUtf8(records))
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

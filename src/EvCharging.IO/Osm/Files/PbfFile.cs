using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace EvCharging.IO;

/// <summary>Streams the blocks of an OpenStreetMap PBF file, within limits.</summary>
internal sealed class PbfFile(Stream file, OsmExtract extract)
{
    // The format's own limits.
    private const int MaxHeaderBytes = 64 << 10;
    private const int MaxBlockMegabytes = 32;

    // Real files unpack to about three times their size.
    private const int MaxPackingRatio = 50;
    private const int BytesFreeOfRatio = 8 << 20;

    private byte[] _stored = [];
    private byte[] _unpacked = [];
    private long _storedBytes;
    private long _unpackedBytes;

    public static void Read(OsmExtract extract) => InputFile.Read(extract.Path, file => new PbfFile(file, extract).ReadBlocks());

    private long ReadBlocks()
    {
        var ending = new PbfEnding();
        var (block, hasHeader) = (new PbfBlock(extract, ending), false);
        try
        {
            for (; NextHeader() is var (type, size); hasHeader = true)
            {
                var blob = Fill(size);
                if (type == "OSMHeader")
                    CheckFeatures(Unpack(blob));
                else if (hasHeader && type == "OSMData")
                    block.Read(Unpack(blob));
                else
                    throw new InvalidDataException($"a block of the type {Wording.Quote(type)} is out of place");
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            var sign = error is EndOfStreamException ? "it ends inside a block" : error.Message.TrimEnd('.');
            throw InputFile.Fault(extract.Path, $"The file is not OpenStreetMap PBF, or is damaged or cut short: {sign}. Download or copy it again.", error);
        }

        ending.Judge(extract);
        return hasHeader ? _storedBytes : throw extract.Fault("The file is empty.");
    }

    private (string Type, int Size)? NextHeader()
    {
        Span<byte> length = stackalloc byte[4];
        if (file.Read(length[..1]) == 0)
            return null;

        file.ReadExactly(length[1..]);
        var headerBytes = BinaryPrimitives.ReadUInt32BigEndian(length);
        var header = new ProtoReader(headerBytes <= MaxHeaderBytes ? Fill((int)headerBytes) : throw new InvalidDataException("a block's header is over the limit of 64 KB"));
        var (type, size) = ("", 0L);
        while (header.NextField() is var field and > 0)
        {
            if (field == 1)
                type = Encoding.UTF8.GetString(header.Bytes());
            else if (field == 3)
                size = header.Number();
            else
                header.Skip();
        }

        return (type, BlockSize(size));
    }

    private static int BlockSize(long bytes) =>
        bytes is >= 0 and <= MaxBlockMegabytes << 20 ? (int)bytes : throw new InvalidDataException($"a block is over the limit of {MaxBlockMegabytes} MB");

    private ReadOnlySpan<byte> Fill(int size)
    {
        if (file.CanSeek && size > file.Length - file.Position)
            throw new EndOfStreamException();

        file.ReadExactly(Room(ref _stored, size));
        _storedBytes += size;
        return _stored.AsSpan(0, size);
    }

    private ReadOnlySpan<byte> Unpack(ReadOnlySpan<byte> bytes)
    {
        var blob = new ProtoReader(bytes);
        var (size, start, length) = (0, 0, 0);
        while (blob.NextField() is var field and > 0)
        {
            if (field == 1)
                return blob.Bytes();
            if (field is >= 4 and <= 7)
                throw extract.Fault("The file is packed with LZMA, bzip2, LZ4 or Zstandard, and only zlib is read. Convert it: osmium cat FILE -o new.osm.pbf");

            if (field == 2)
                size = BlockSize(blob.Number());
            else if (field == 3)
                (length, start) = (blob.Bytes().Length, blob.Position);
            else
                blob.Skip();
        }

        if ((_unpackedBytes += size) > Math.Max(BytesFreeOfRatio, _storedBytes * MaxPackingRatio))
            throw extract.Fault($"The file unpacks to more than the limit of {MaxPackingRatio} times its size. Check that this is the right file.");

        // Asking for one byte more reads on to zlib's checksum.
        using var zlib = new ZLibStream(new MemoryStream(_stored, start - length, length), CompressionMode.Decompress);
        try
        {
            if (length > 0 && zlib.ReadAtLeast(Room(ref _unpacked, size + 1), size + 1, throwOnEndOfStream: false) == size)
                return _unpacked.AsSpan(0, size);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new InvalidDataException("a block does not unpack", error);
        }

        throw new InvalidDataException("a block does not have the size that it states");
    }

    private void CheckFeatures(ReadOnlySpan<byte> bytes)
    {
        var header = new ProtoReader(bytes);
        while (header.NextField() is var field and > 0)
        {
            if (field != 4)
                header.Skip();
            else if (Encoding.UTF8.GetString(header.Bytes()) is var feature and not ("OsmSchema-V0.6" or "DenseNodes"))
                throw extract.Fault($"The file needs {Wording.Quote(feature)}, which is not read. Give a plain extract; osmium time-filter makes one from a file with history.");
        }
    }

    private static Span<byte> Room(ref byte[] buffer, int size)
    {
        if (buffer.Length < size)
            buffer = new byte[size + (size / 4)];

        return buffer.AsSpan(0, size);
    }
}

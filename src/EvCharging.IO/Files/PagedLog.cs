using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>
/// Records that are written once and read back by their position. The first few megabytes stay in memory, and the rest go to a <see cref="Scratch"/> file,
/// of which one page is in memory at a time. A span that it gives out holds until the next call.
/// </summary>
/// <param name="path">The input file that the records come from.</param>
internal sealed class PagedLog(string path)
{
    private const int HeldBytes = 8 << 20;
    private const int LeastPageBytes = 1 << 10;
    private const int PageBytes = 1 << 14;

    private readonly List<long> _starts = [];
    private readonly List<byte[]?> _pages = [];
    private Stack<byte[]> _spare = [];
    private FileStream? _scratch;
    private long _scratchStart = -1;
    private byte[] _open = [];
    private int _used, _room;
    private byte[] _loaded = [];
    private (long Start, long End, byte[] Bytes) _current;

    /// <summary>The position of the next record.</summary>
    public long Length { get; private set; }

    /// <summary>An empty log that takes over this one's memory. This one must not be used again.</summary>
    public PagedLog Recycle()
    {
        _scratch?.Dispose();
        foreach (var page in _pages.Where(page => page?.Length == PageBytes))
            _spare.Push(page!);

        return new(path) { _spare = _spare };
    }

    /// <summary>Room for a record, for the caller to fill.</summary>
    public Span<byte> Append(int size)
    {
        if (size > _room - _used)
            TurnPage(size);

        (_used, Length) = (_used + size, Length + size);
        return _open.AsSpan(_used - size, size);
    }

    /// <summary>The record at a position, and those that follow it on its page.</summary>
    public ReadOnlySpan<byte> At(long position)
    {
        if (position < _current.Start || position >= _current.End)
            Load(position);

        return _current.Bytes.AsSpan((int)(position - _current.Start), (int)(_current.End - position));
    }

    private void TurnPage(int size)
    {
        if (Length > HeldBytes && _scratchStart < 0)
            (_scratch, _scratchStart) = (Scratch.TryCreate(), _starts[^1]);
        if (_scratch is not null)
        {
            Scratch.Write(path, _scratch, _open.AsSpan(0, _used));
            _pages[^1] = null;
        }

        if (_scratch is null || _open.Length < size)
            _open = size <= PageBytes && _spare.TryPop(out var spare) ? spare : new byte[Math.Max(size, (int)Math.Clamp(Length, LeastPageBytes, PageBytes))];

        // One long record must not make all later pages slow to load.
        (_used, _room, _current) = (0, Math.Min(_open.Length, Math.Max(size, PageBytes)), default);
        _starts.Add(Length);
        _pages.Add(_open);
    }

    private void Load(long position)
    {
        var page = CollectionsMarshal.AsSpan(_starts).BinarySearch(position);
        page = page < 0 ? ~page - 1 : page;
        var (start, end) = (_starts[page], page + 1 < _starts.Count ? _starts[page + 1] : Length);
        if (_pages[page] is null)
        {
            _loaded = _loaded.Length < end - start ? new byte[Math.Max(end - start, PageBytes)] : _loaded;
            if (RandomAccess.Read(_scratch!.SafeFileHandle, _loaded.AsSpan(0, (int)(end - start)), start - _scratchStart) < end - start)
                throw new EndOfStreamException("A temporary file was cut short.");
        }

        _current = (start, end, _pages[page] ?? _loaded);
    }
}

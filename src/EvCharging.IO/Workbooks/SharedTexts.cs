using System.Runtime.InteropServices;

namespace EvCharging.IO;

/// <summary>The texts that a workbook's cells name by number. They are most of a workbook's words, so they lie on disk if they are many.</summary>
internal sealed class SharedTexts(WorkbookArchive archive)
{
    private const int MaxTexts = 5_000_000;

    private readonly PagedLog _log = new(archive.Path);
    private readonly List<long> _starts = [0];

    /// <summary>A text, which holds until another is asked for.</summary>
    public ReadOnlySpan<char> this[int index] => (uint)index >= _starts.Count - 1 ? throw archive.Damaged()
        : _starts[index + 1] - _starts[index] is > 0 and var bytes ? MemoryMarshal.Cast<byte, char>(_log.At(_starts[index])[..(int)bytes])
        : [];

    public void Read(XmlFile xml)
    {
        foreach (var _ in xml.Children().Where(name => name == "si"))
        {
            if (_starts.Count > MaxTexts)
                throw InputFile.Fault(archive.Path, $"The workbook is over the limit of {Wording.Count(MaxTexts, "different text")}. Save the table as CSV.");

            var bytes = MemoryMarshal.AsBytes(Workbook.RichText(xml).AsSpan());
            bytes.CopyTo(_log.Append(bytes.Length));
            _starts.Add(_log.Length);
        }
    }
}

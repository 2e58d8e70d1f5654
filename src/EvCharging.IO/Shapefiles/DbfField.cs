using System.Globalization;
using System.Text;

namespace EvCharging.IO;

/// <summary>
/// A column of a .dbf file, and the text of its cells. NetTopologySuite's reader will not do: it takes a decimal comma for a thousands separator,
/// and refuses the whole file for one odd cell. Such a cell is kept as written here, so that whoever needs it can refuse it by row and column.
/// </summary>
internal sealed record DbfField(string Name, char Type, int Start, int Width)
{
    public const int DescriptorSize = 32;

    private const int NameSize = 11;

    /// <summary>The field that a descriptor in the header declares, whose cells lie at this place in each record.</summary>
    public static DbfField Of(ReadOnlySpan<byte> descriptor, int start, Encoding encoding) =>
        new(Text(descriptor[..NameSize], encoding), char.ToUpperInvariant((char)descriptor[NameSize]), start, descriptor[16]);

    /// <summary>The cell as a CSV file would hold it.</summary>
    public string Cell(ReadOnlySpan<byte> record, Encoding encoding) => Type switch
    {
        'C' => Text(record.Slice(Start, Width), encoding),
        'N' or 'F' => Number(Plain(record)),
        'D' => Date(Plain(record)),
        'L' => Truth(Plain(record)),
        _ => "(binary)",
    };

    private static string Text(ReadOnlySpan<byte> bytes, Encoding encoding) => encoding.GetString(bytes.IndexOf((byte)0) is >= 0 and var end ? bytes[..end] : bytes).Trim();

    // Stars stand for no value. A whole number may be an id, with more digits than a double holds. Any other is shown without its writer's padding.
    private static string Number(string text) => !text.AsSpan().ContainsAnyExcept('*') ? ""
        : text.Replace(',', '.') is var pointed && decimal.TryParse(pointed, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var exact)
            && decimal.IsInteger(exact) && exact != 0 ? decimal.Truncate(exact).ToString(CultureInfo.InvariantCulture)
        : NumberText.Plain(pointed)?.ToString(CultureInfo.InvariantCulture) ?? text;

    private static string Date(string text) => !text.AsSpan().ContainsAnyExcept('0') ? ""
        : text.Length == 8 && text.All(char.IsAsciiDigit) ? $"{text[..4]}-{text[4..6]}-{text[6..]}"
        : text;

    private static string Truth(string text) => text switch
    {
        "T" or "t" or "Y" or "y" => "True",
        "F" or "f" or "N" or "n" => "False",
        "?" => "",
        _ => text,
    };

    private string Plain(ReadOnlySpan<byte> record) => Text(record.Slice(Start, Width), Encoding.Latin1);
}

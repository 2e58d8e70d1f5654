using System.Globalization;

namespace EvCharging.IO;

/// <summary>
/// One <c>KEYWORD["name", number, CHILD[...]]</c> of well-known text. ProjNET's own parser never returns from some damaged texts.
/// Whatever is malformed or missing is a <see cref="FormatException"/>.
/// </summary>
internal sealed class WktNode(string keyword)
{
    private const int MaxDepth = 16;

    private readonly List<string> _values = [];
    private readonly List<WktNode> _children = [];

    public string Keyword => keyword;

    public string Name => Value(0);

    public WktNode this[string child] => All(child).FirstOrDefault() ?? throw new FormatException($"it has no {child}");

    public static WktNode Parse(ReadOnlySpan<char> text)
    {
        var holder = new WktNode("");
        holder.ReadItem(ref text, 0);

        // Esri writes a system of heights after that of the map.
        if (text is [',', .. var heights])
        {
            text = heights;
            holder.ReadItem(ref text, 0);
        }

        return text.IsEmpty && holder._values is [] && holder._children is [_] or [_, { Keyword: "VERTCS" }] ? holder._children[0] : throw Malformed();
    }

    public IEnumerable<WktNode> All(string child) => _children.Where(node => node.Keyword == child);

    /// <summary>The child with one of these keywords, which differ between the versions.</summary>
    public WktNode OneOf(params string[] keywords) => _children.Find(node => keywords.Contains(node.Keyword)) ?? this[keywords[0]];

    public double Number(int index) =>
        double.TryParse(Value(index), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw new FormatException($"{Wording.Quote(Value(index))} in its {keyword} is not a number");

    public string Value(int index) => index < _values.Count ? _values[index] : throw new FormatException($"its {keyword} lacks a value");

    private static FormatException Malformed() => new("its text is cut short or is not well-known text");

    private void ReadItem(ref ReadOnlySpan<char> text, int depth)
    {
        text = text.TrimStart();
        var quoted = text is ['"', ..];
        var end = quoted ? text[1..].IndexOf('"') + 1 : text.IndexOfAny("[],");
        if (end <= 0 || depth > MaxDepth)
            throw Malformed();

        var word = (quoted ? text[1..end++] : text[..end].Trim()).ToString();
        text = text[end..].TrimStart();
        if (quoted || text is not ['[', ..])
        {
            _values.Add(word);
            return;
        }

        var child = new WktNode(word.ToUpperInvariant());
        do
        {
            text = text[1..];
            child.ReadItem(ref text, depth + 1);
        }
        while (text is [',', ..]);

        text = text is [']', ..] ? text[1..].TrimStart() : throw Malformed();
        _children.Add(child);
    }
}

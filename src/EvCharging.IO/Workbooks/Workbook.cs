namespace EvCharging.IO;

/// <summary>An Office Open XML workbook: its sheets, and the strings and number formats that their cells share.</summary>
internal sealed class Workbook
{
    public Workbook(WorkbookArchive archive)
    {
        (Archive, Texts) = (archive, new(archive));
        var main = archive.Relationships("").Find(link => link.Kind == "officeDocument").Part ?? throw archive.Damaged();
        var links = archive.Relationships(main);
        var sheetParts = links.Where(link => link.Kind == "worksheet").ToLookup(link => link.Id, link => link.Part);
        archive.ReadPart(main, xml => ReadContents(xml, sheetParts));
        if (links.Find(link => link.Kind == "sharedStrings").Part is { } shared)
            archive.ReadPart(shared, Texts.Read);
        if (links.Find(link => link.Kind == "styles").Part is { } styles)
            archive.ReadPart(styles, Formats.Read);
    }

    public WorkbookArchive Archive { get; }

    public List<(string Name, string Part, bool IsHidden)> Sheets { get; } = [];

    public CellFormats Formats { get; } = new();

    public SharedTexts Texts { get; }

    /// <summary>The text of a string, which may be in several runs of different fonts. Guides to pronunciation are no part of it.</summary>
    public static string RichText(XmlFile xml)
    {
        var runs = xml.Children().SelectMany(name => name == "r" ? xml.Children() : [name]).Where(name => name == "t").Select(_ => xml.Text());
        return string.Concat(runs).Replace("_x000D_", "\r", StringComparison.Ordinal).Replace("_x005F_", "_", StringComparison.Ordinal).Trim();
    }

    private void ReadContents(XmlFile xml, ILookup<string, string> sheetParts)
    {
        var parts = new HashSet<string>();
        foreach (var name in xml.Children())
        {
            if (name == "workbookPr")
                Formats.CountsFrom1904 |= xml["date1904"] is "1" or "true";

            foreach (var _ in name == "sheets" ? xml.Children() : [])
            {
                // Charts have sheets of their own, with no cells.
                if (sheetParts[xml.AttributeInAnyNamespace("id") ?? ""].FirstOrDefault() is { } part)
                    Sheets.Add((xml["name"] ?? "", parts.Add(part) ? part : throw Archive.Damaged(), xml["state"] is "hidden" or "veryHidden"));
            }
        }
    }
}

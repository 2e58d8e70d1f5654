namespace EvCharging.IO;

/// <summary>Tells cars from other vehicles by their <c>vType</c>.</summary>
internal sealed class SumoTypes(XmlFile xml)
{
    public const string Default = "DEFAULT_VEHTYPE";

    private readonly Dictionary<string, (double CarShare, double Odds)> _types = new()
    {
        [Default] = (1, 1),
        ["DEFAULT_TAXITYPE"] = (1, 1),
        ["DEFAULT_BIKETYPE"] = (0, 1),
        ["DEFAULT_PEDTYPE"] = (0, 1),
        ["DEFAULT_RAILTYPE"] = (0, 1),
    };

    /// <summary>The types whose vehicles sumo multiplies as it runs.</summary>
    public List<string> Scaled { get; } = [];

    /// <summary>1 for a car, 0 for any other class, and between them for a mixed distribution; null if the file does not define the type.</summary>
    public double? CarShare(string id) => _types.TryGetValue(id, out var type) ? type.CarShare : null;

    public (double CarShare, double Odds) ReadType()
    {
        if (xml.Number("scale") is not (null or 1))
            Scaled.Add(xml.Text("id"));

        return _types[xml.Text("id")] = (xml["vClass"] is null or "passenger" or "private" or "taxi" or "hov" or "evehicle" or "vip" ? 1 : 0, xml.Number("probability") ?? 1);
    }

    public void ReadDistribution()
    {
        var (id, line) = (xml.Text("id"), xml.Line);
        var members = new List<(double CarShare, double Odds)>();
        foreach (var (name, odds) in xml.Choices("vTypes"))
        {
            if (!_types.TryGetValue(name, out var type))
                throw xml.Fault($"No <vType> above is called {Wording.Quote(name)}. Define it in this file.");

            members.Add((type.CarShare, odds ?? type.Odds));
        }

        members.AddRange(xml.Children().Where(name => name == "vType").Select(_ => ReadType()));
        _types[id] = members.Sum(member => member.Odds) is > 0 and var total
            ? (members.Sum(member => member.CarShare * member.Odds) / total, 1)
            : throw xml.Fault(line, "The <vTypeDistribution> has no type with a probability above 0. Add one.");
    }
}

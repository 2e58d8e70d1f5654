namespace EvCharging.IO;

/// <summary>
/// Corrects, filters and merges a registry's rows. A national file always has some faulty rows, which its user cannot mend,
/// so they are counted in warnings, where a table of the user's own would be refused.
/// </summary>
internal sealed class RegistryReader
{
    // No plug for cars gives 2 MW, and a household socket gives over 2,000 W.
    public const double MostKilowatts = 2000;

    private const double SlowKilowatts = 22;

    private readonly OrderedDictionary<GeoPoint, RegisteredStation> _stations = [];
    private readonly HashSet<string> _ids = [];
    private readonly RowNotes _notes = new();
    private bool _hasPlaces, _lacksPlaces;

    public static ChargerRegistry Read(IEnumerable<Table> parts)
    {
        var reader = new RegistryReader();
        (Table Table, RegistryLayout Layout)? last = null;
        foreach (var part in parts)
        {
            part.RequireRows("stations");
            var layout = RegistryLayout.Of(part) ?? throw part.Fault(
                $"This is not the charger registry of the United States, Germany or France. {part.ListColumns()} Give the file as its publisher exports it.");
            for (var row = 0; row < part.RowCount; row++)
                reader.Add(part, layout, row);

            last = (part, layout);
        }

        var (table, known) = last!.Value;
        if (reader._lacksPlaces && !reader._hasPlaces)
            throw table.Fault("No charger has a longitude and latitude in decimal degrees. Give the file as its publisher exports it.");

        reader._notes.WarnIn(table);
        return new(known.Name, [.. reader._stations.Values]);
    }

    private void Add(Table table, RegistryLayout layout, int row)
    {
        var number = table[row].Number;
        if (layout.WhySkipped(row) is { } reason)
        {
            _notes.Add("Skipped", reason, number);
            return;
        }

        var record = layout.Read(row);
        var place = PlaceOf(record, layout, number);
        (_hasPlaces, _lacksPlaces) = (_hasPlaces || place is not null, _lacksPlaces || place is null);
        if (place is not { } at)
            return;

        var power = PowerOf(record, number);
        if (table.Options.MinPower is { } least && !Reaches(least, power, record, number))
            return;
        if (record.IsPrivate)
            _notes.Add("Kept", "for private stations, which the public cannot use", number);

        // Three phases of 32 A are also written as 22.08 or 22.17 kW.
        var isFast = record.IsCalledFast || Math.Round(power?.Kilowatts ?? 0) > SlowKilowatts;
        _stations[at] = _stations.TryGetValue(at, out var known)
            ? known with { Records = known.Records + 1, Power = known.Power is null || power > known.Power ? power : known.Power, IsFast = known.IsFast || isFast }
            : new() { Id = NewId(layout, record.Id, number), Name = record.Name, Coordinates = at, Power = power, IsFast = isFast };
    }

    // Each row is judged alone, since a national file joins those of many operators.
    private GeoPoint? PlaceOf(RegistryRow record, RegistryLayout layout, int number)
    {
        if (record is { Longitude: { } east, Latitude: { } north })
        {
            if (layout.Lands.Any(land => land.Contains(east, north)))
                return new(east, north);
            if (layout.Lands.Any(land => land.Contains(north, east)))
            {
                _notes.Add("Corrected", "whose longitude and latitude were swapped, since only then do they lie in the registry's country", number);
                return new(north, east);
            }

            if (Math.Abs(east) <= 180 && Math.Abs(north) <= 90 && (east, north) != (0, 0))
            {
                _notes.Add("Kept", "whose coordinates lie outside the registry's country", number);
                return new(east, north);
            }
        }

        _notes.Add("Skipped", "without usable coordinates", number);
        return null;
    }

    private Power? PowerOf(RegistryRow record, int number)
    {
        if (record.Kilowatts is not { } stated)
            return null;
        if (stated <= MostKilowatts)
            return Power.FromKilowatts(stated);

        _notes.Add("Corrected", $"whose power must be in watts, not kW, since it is over {Wording.Number(MostKilowatts)}", number);
        return Power.FromKilowatts(stated / 1000);
    }

    private bool Reaches(Power least, Power? power, RegistryRow record, int number)
    {
        if (least.Kilowatts == 0)
            return true;
        if ((power?.Kilowatts ?? record.MostKilowatts) is not { } most)
        {
            _notes.Add("Skipped", $"with no power to hold against {least}", number);
            return false;
        }

        if (most < least.Kilowatts)
            _notes.Add("Skipped", $"below {least}", number);
        else if (power is null)
            _notes.Add("Kept", $"with no stated power, whose level of charging may reach {least}", number);

        return most >= least.Kilowatts;
    }

    // Some editions have no ids, and French operators write "Non concerné" for many stations.
    private string NewId(RegistryLayout layout, string own, int number)
    {
        var id = $"{layout.Name.ToLowerInvariant()}/{(own.Length > 0 ? own : $"row-{number}")}";
        while (!_ids.Add(id))
            id += $"-{number}";

        return id;
    }
}

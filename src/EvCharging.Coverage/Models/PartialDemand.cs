namespace EvCharging.Coverage;

/// <summary>
/// Demand as the partial coverage model counts it (Huang et al., equations 2 to 7). It has an item for each road or zone,
/// and also gives credit when enough sites each cover a part of it.
/// </summary>
internal sealed class PartialDemand : CountedDemand
{
    // A station that covers exactly the least fraction must not lose it to rounding.
    private const double FractionTolerance = 1e-9;

    private readonly Place[] _places;
    private readonly PartialCoverageOptions _options;

    private PartialDemand(Place[] places, PartialCoverageOptions options)
        : base(Array.ConvertAll(places, place => place.Weight)) => (_places, _options) = (places, options);

    public static PartialDemand Of(DemandSource source, PartialCoverageOptions options)
    {
        var places = source.Fractions()
            .Where(part => part.Fraction >= options.MinFraction - FractionTolerance)
            .GroupBy(part => part.Place)
            .Select(parts =>
            {
                int[] whole = [.. parts.Where(part => part.Fraction == 1).Select(part => part.Site)];
                int[] partial = [.. parts.Where(part => part.Fraction < 1).Select(part => part.Site)];
                return new Place(source.PlaceDemand[parts.Key], whole, partial.Length >= options.MinStations ? partial : []);
            });
        return new([.. places.Where(place => place.Whole.Length + place.Parts.Length > 0)], options);
    }

    public override double Credit(int item, bool[] open) =>
        AnyOpen(_places[item].Whole, open) ? 1 : HasEnoughParts(_places[item], open) ? _options.PartialCredit : 0;

    public override IEnumerable<int> SitesOf(int item) => _places[item].Whole.Concat(_places[item].Parts);

    public override bool AddSupport(int item, bool[] open, List<int> sites)
    {
        if (FirstOpen(_places[item].Whole, open) is >= 0 and var whole)
            sites.Add(whole);
        else
            sites.AddRange(_places[item].Parts.Where(site => open[site]).Take(_options.MinStations));

        return true;
    }

    public override IEnumerable<ItemTerms> AddTo(CompactModel compact) => _places.Select((place, item) =>
    {
        var (number, loss) = (item + 1, place.Weight * (place.Parts.Length > 0 ? 1 - _options.PartialCredit : 1));
        var whole = compact.AddWhole(item, loss, mustBeInteger: false, open => AnyOpen(place.Whole, open));
        compact.Model.Add($"cover_{number}", whole <= compact.Count(place.Whole));
        if (place.Parts.Length == 0)
            return new ItemTerms(whole, whole);

        var partial = compact.AddIndicator($"partial_{number}", mustBeInteger: true, open => !AnyOpen(place.Whole, open) && HasEnoughParts(place, open));
        compact.Model.Add($"parts_{number}", _options.MinStations * partial <= compact.Count(place.Parts));
        compact.Model.Add($"once_{number}", whole + partial <= 1);
        return new ItemTerms(whole, whole + _options.PartialCredit * partial);
    });

    private bool HasEnoughParts(Place place, bool[] open)
    {
        var count = 0;
        foreach (var site in place.Parts)
            count += open[site] ? 1 : 0;

        return count >= _options.MinStations;
    }

    /// <param name="Weight">The place's demand.</param>
    /// <param name="Whole">The sites that cover all of it.</param>
    /// <param name="Parts">The sites that cover enough of it to count as partial.</param>
    private readonly record struct Place(double Weight, int[] Whole, int[] Parts);
}

namespace EvCharging.Demand;

/// <summary>Draws the charges of one electric vehicle's trip.</summary>
internal sealed class ChargeDraws(TripPurposes purposes, ChargeLevels levels)
{
    private const int HoursADay = 24;

    private readonly Distribution _desired = levels.Desired.Lowered(0);
    private readonly Distribution[] _singleFamily = ByHour(levels, levels.SingleFamilyHome);
    private readonly Distribution[] _multiFamily = ByHour(levels, levels.MultiFamilyHome);
    private readonly Distribution[] _work = ByHour(levels, levels.Work);
    private readonly Distribution[] _other = ByHour(levels, levels.Other);

    public (double Initial, double Desired) Draw(ref RandomStream random, ZoneLandUse origin, ZoneLandUse destination, double departureSeconds)
    {
        var hour = (int)(departureSeconds / 3600) % HoursADay;
        var (atHome, atWork) = purposes.Hours[hour].Starts(origin, destination);
        var place = random.Uniform();
        var initial = place < atHome * origin.SingleFamily ? _singleFamily : place < atHome ? _multiFamily : place < atHome + atWork ? _work : _other;

        // The desired charge comes first, so that a driver wants the same whatever the battery.
        var wanted = random.Draw(_desired);
        return (random.Draw(initial[hour]), wanted);
    }

    private static Distribution[] ByHour(ChargeLevels levels, ChargeLevel level) => [.. Enumerable.Range(0, HoursADay).Select(hour => level.Lowered(levels.DropAt(hour)))];
}

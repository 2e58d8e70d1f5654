namespace EvCharging.Cli.Tests;

/// <summary>Towns of 1,000 people at A and E, 40 km apart. By the square of the distance, a fifth of each one's trips go to the other.</summary>
public sealed class GeneratedTripTests : IDisposable
{
    private const string Towns = "--network ~/links.csv --attributes ~/towns.csv --trip-rate population=0.5";

    private readonly Town _town = new();

    public GeneratedTripTests() => _town.Write("towns.csv", "node,population,jobs\nA,1000,0\nE,1000,70\n");

    public void Dispose() => _town.Dispose();

    [Theory]
    [InlineData("assign " + Towns, "totalTrips", 200)]
    [InlineData("assign " + Towns + " --deterrence power:1 --demand-scale 3", "totalTrips", 1000)]
    [InlineData("assign " + Towns + " --deterrence exp:20km", "totalTrips", 1000 / (1 + Math.E))]
    [InlineData("assign " + Towns + " --deterrence exp:10min --speed 120km/h", "totalTrips", 1000 / (1 + Math.E))]
    [InlineData("assign " + Towns + " --attraction-rate jobs=1", "totalTrips", 500)]
    [InlineData("cover-roads " + Towns + " --sites ~/sites.csv --radius 10km --stations 1", "totalDemand", 200 * 40)]
    [InlineData("refuel " + Towns + " --range 40km --stations 1 --ev-share 10%", "objective", 20)]
    public void A_network_and_populations_are_enough(string line, string key, double value) =>
        Assert.Equal(value, Run.Of(_town.Words($"{line} --json")).Succeeds().Number(key), 1e-6);

    [Fact]
    public void Zones_are_weighed_by_their_electric_trips()
    {
        _town.Write("census.csv", "id,homes,jobs\n02,10,0\n01,100,40\n");

        var own = _town.Zones("--length-unit m --trip-rate people=2 --stations 1 --json").Succeeds();
        var joined = _town.Zones("--length-unit m --attributes ~/census.csv --trip-rate homes=2 --trip-rate jobs=0.5 --ev-share 10% --stations 1 --json").Succeeds();

        Assert.Equal(("trips", "q", "p"), (own.Text("demandUnit"), own.StationIds.Single(), joined.StationIds.Single()));
        Assert.Equal(8000, own.Number("totalDemand"), 1e-6);
        Assert.Equal(24, joined.Number("totalDemand"), 1e-6);
    }

    [Theory]
    [InlineData("assign --network ~/links.csv", "--trips FILE must be given, or --attributes FILE")]
    [InlineData("assign --network ~/links.csv --attributes ~/towns.csv", "such as --trip-rate population=")]
    [InlineData("assign --network ~/links.csv --trips x --deterrence power:1", "--deterrence needs --attributes")]
    [InlineData("assign " + Towns + " --trips x", "both give the trips")]
    [InlineData("assign " + Towns + " --trip-rate population=1", "two rates")]
    [InlineData("assign " + Towns + " --trip-rate homes=1", "towns.csv: There is no column \"homes\"")]
    [InlineData("assign " + Towns + " --deterrence exp:20", "such as power:2, exp:20km or exp:15min")]
    [InlineData("assign " + Towns + " --deterrence exp:0km", "is not a deterrence function")]
    [InlineData("cover-roads " + Towns + " --volumes x --sites x --radius 1km --share 1%", "both give the traffic")]
    [InlineData("cover-roads --network x --volumes x --sites x --radius 1km --share 1% --assignment-gap 1e-4", "--assignment-gap needs --trips")]
    [InlineData("cover-roads --network x --sites x --radius 1km --share 1% --ev-share 5%", "needs traffic")]
    [InlineData("cover-zones --zones x --sites x --radius 1km --share 1% --weight a --trip-rate a=1", "both give the zones' demand")]
    [InlineData("cover-zones --zones x --sites x --radius 1km --share 1% --column weight=a", "For zones, write --weight a.")]
    [InlineData("cover-zones --zones x --sites x --radius 1km --share 1% --ev-share 5%", "needs --weight or --trip-rate")]
    public void Options_on_demand_that_make_no_sense_are_refused(string line, string message) => Run.Of(_town.Words(line)).IsRefused(message);
}

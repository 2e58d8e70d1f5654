namespace EvCharging.IO.Tests;

public sealed class SumoRouteTests : SumoTest
{
    private const double Never = double.PositiveInfinity;
    private const string Route = "<route id='r' edges='ab bc'/>";

    [Theory]
    [InlineData("depart='10'><route edges='ab bc'/>", 10, 10, 60, 160)]
    [InlineData("depart='10' arrival='310'><route edges='ab bc'/>", 10, 10, 110, 310)]
    [InlineData("depart='10' departDelay='4'><route edges='ab bc' exitTimes='70 200'/>", 6, 10, 70, 200)]
    [InlineData("depart='10'><route edges='ab :B_0 bc' exitTimes='70 75 200'/>", 10, 10, 70, 200)]
    [InlineData("depart='10'><route edges='ab bc' exitTimes='70 -1'/>", 10, 10, 70, Never)]
    [InlineData("depart='10'><route edges='ab bc' exitTimes=''/>", 10, 10, Never, Never)]
    [InlineData("depart='00:00:10.5'><route edges='ab bc' exitTimes='01:01:10 1:00:00:01'/>", 10.5, 10.5, 3670, 86_401)]
    [InlineData("depart='10' departEdge='1' arrivalEdge='2'><route edges='ba ab bc' exitTimes='70 200 -1'/>", 10, 10, 70, 200)]
    [InlineData("depart='10' departEdge='2'><route edges='ab bc' exitTimes='70 200'/>", 10, 10, 70, 200)]
    [InlineData("depart='10'><routeDistribution last='0'><route edges='ab bc'/><route edges='ba'/></routeDistribution>", 10, 10, 60, 160)]
    [InlineData("depart='10'><routeDistribution><route replacedAtTime='20' edges='ab ba'/><route edges='ab bc' exitTimes='70 200'/></routeDistribution>", 10, 10, 70, 200)]
    public void A_vehicle_keeps_the_times_that_it_has(string vehicle, double departure, double start, double turn, double arrival)
    {
        var traffic = Traffic($"<vehicle id='v' {vehicle}</vehicle>");

        Assert.Equal((1, "v", departure), (traffic.Count, traffic.IdOf(0), traffic.DepartureSeconds[0]));
        Assert.Equal([0, 2], traffic.LinksOf(0).ToArray());
        Assert.Equal([start, turn, arrival], traffic.SecondsOf(0).ToArray(), (one, other) => one == other || Math.Abs(one - other) < 1e-9);
    }

    [Theory]
    [InlineData("<flow id='f' route='r' begin='0' end='90' number='3'/>", new[] { 0.0, 30, 60 })]
    [InlineData("<flow id='f' route='r' begin='5' end='105' period='50'/>", new[] { 5.0, 55 })]
    [InlineData("<flow id='f' route='r' end='100' vehsPerHour='100'/>", new[] { 0.0, 36, 72 })]
    [InlineData("<flow id='f' route='r' number='2' period='7'/>", new[] { 0.0, 7 })]
    [InlineData("<flow id='f' route='r' number='2'/>", new[] { 0.0, 43_200 })]
    [InlineData("<interval begin='10' end='30'><flow id='f' route='r' number='2'/></interval>", new[] { 10.0, 20 })]
    [InlineData("<flow id='f' route='r' end='8' probability='0.25'/>", new[] { 0.0, 4 })]
    [InlineData("<flow id='f' route='r' end='8' period='exp(0.25)'/>", new[] { 0.0, 4 })]
    public void A_flow_becomes_its_vehicles(string flow, double[] departures)
    {
        var traffic = Traffic(Route + flow);

        Assert.Equal(departures, traffic.DepartureSeconds.ToArray());
        Assert.Equal("f.1", traffic.IdOf(1));
        Assert.Equal(flow.Contains("0.25", StringComparison.Ordinal), Warnings.Exists(warning => warning.Contains("Random flows", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("scale='3'", "", true)]
    [InlineData("scale='1'", "", false)]
    [InlineData("scale='3'", "arrival='500'", false)]
    public void A_scale_that_sumo_has_yet_to_apply_brings_a_warning(string scale, string arrival, bool isWarned)
    {
        Traffic($"{Route}<vType id='car' {scale}/><vehicle id='v' type='car' route='r' depart='0' {arrival}/>");

        Assert.Equal(isWarned, Warnings.Exists(warning => warning.Contains("Types with a scale: 1", StringComparison.Ordinal)));
    }

    [Fact]
    public void Random_routes_and_classes_divide_a_vehicle()
    {
        var traffic = Traffic(Route + """
            <vType id='car' probability='4'/><vTypeDistribution id='mix' vTypes='car'><vType id='truck' vClass='truck'/></vTypeDistribution>
            <routeDistribution id='d'><route refId='r' probability='3'/><route edges='ba'/></routeDistribution>
            <vehicle id='v' type='mix' route='d' depart='0'/>
            """);

        Assert.Equal([0.6, 0.2], traffic.Weights.ToArray(), (one, other) => Math.Abs(one - other) < 1e-12);
        Assert.Contains("divided", Warnings[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<person id='x' depart='0'><walk edges='cd'/></person>", 1, "Persons")]
    [InlineData("<vType id='t' vClass='bus'/><vehicle id='x' type='t' route='r' depart='0'/>", 1, "other classes")]
    [InlineData("<vehicle id='x' type='t' depart='0'><route edges='bc cd'/></vehicle>", 1, "closed to cars")]
    [InlineData("<vehicle id='x' route='r' depart='triggered'/>", 1, "no time of departure")]
    [InlineData("<vehicle id='x' type='t' route='r' depart='0'/>", 2, "taken as cars")]
    [InlineData("<vehicle id='x' route='r' depart='0'><stop lane='ab_0' duration='60'/></vehicle>", 2, "Stops")]
    public void What_is_left_out_or_assumed_is_told(string element, int count, string warning)
    {
        var traffic = Traffic($"{Route}<vehicle id='v' route='r' depart='0' arrival='200'/>{element}");

        Assert.Equal(count, traffic.Count);
        Assert.Equal(Warnings, traffic.Warnings);
        Warned(warning);
        Warned("1, such as \"x\"");
    }

    [Theory]
    [InlineData("<trip id='v' depart='0' from='ab' to='bc'/>", "duarouter")]
    [InlineData("<flow id='v' number='2' from='ab' to='bc'/>", "duarouter")]
    [InlineData("<include href='other.xml'/>", "not followed")]
    [InlineData("<vehicle id='v' depart='0' route='q'/>", "\"q\"")]
    [InlineData("<vehicle id='v' depart='soon' route='r'/>", "depart=\"soon\"")]
    [InlineData("<vehicle id='v' depart='0' route='r' departEdge='2'/>", "departEdge")]
    [InlineData("<vehicle id='v' depart='0'><route edges='ab zz'/></vehicle>", "\"zz\"")]
    [InlineData("<vehicle id='v' depart='0'><route edges='bc ab'/></vehicle>", "breaks off")]
    [InlineData("<vehicle id='v' depart='9'><route edges='ab' exitTimes='5'/></vehicle>", "go back")]
    [InlineData("<vehicle id='v' depart='0'><route edges='ab' exitTimes='5 6'/></vehicle>", "2 exitTimes")]
    [InlineData("<vehicle id='v' depart='0'><route edges='ab bc' exitTimes='-1 6'/></vehicle>", "never left")]
    [InlineData("<vehicle id='v' depart='0' arrival='9'><route edges='ab bc' exitTimes='5'/></vehicle>", "1 exitTimes")]
    [InlineData("<flow id='v' route='r' period='0'/>", "above 0")]
    [InlineData("<flow id='v' route='r' number='999999999'/>", "limit")]
    [InlineData("<route id='q' edges='ab ba' repeat='999999999'/>", "limit")]
    public void A_fault_is_named_with_its_line(string element, string problem) => Refused(() => Traffic($"{Route}\n{element}"), "town.rou.xml, line 3", problem);

    [Fact]
    public void A_file_with_no_cars_is_refused() => Refused(() => Traffic("<person id='p'/>"), "no cars", "Persons");
}

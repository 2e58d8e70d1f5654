using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using NetTopologySuite.Geometries;

namespace EvCharging.Reports;

/// <summary>The files that each kind of result has in its folder, and how its tables are written.</summary>
internal static class ResultFiles
{
    private const string Plan = "plan.json";
    public const string Report = "report.html";
    private const string StationTable = "stations.csv";
    public const string StationMap = "stations.geojson";
    private const string FrontierTable = "frontier.csv";
    private const string TradeOffTable = "trade-off.csv";
    private const string StretchTable = "stretches.csv";
    private const string FlowTable = "flows.csv";
    private const string CurveTable = "curve.csv";
    private const string MixTable = "mixes.csv";
    private const string ComparisonTable = "comparison.csv";
    private const string InspectionFile = "inspect.json";
    private const string Traffic = "traffic.json";
    private const string Volumes = "volumes.csv";
    private const string PeriodVolumes = "period-volumes.csv";

    private static readonly string[] OfAnyPlan = [Plan, StationTable, StationMap];

    private static readonly (Type Kind, string[] Names)[] Kinds =
    [
        (typeof(CoverageDocument), [.. OfAnyPlan, FrontierTable, TradeOffTable]),
        (typeof(CorridorDocument), [.. OfAnyPlan, StretchTable, TradeOffTable]),
        (typeof(RefuelDocument), [.. OfAnyPlan, FlowTable, CurveTable, MixTable]),
        (typeof(MultimodalDocument), [.. OfAnyPlan, FlowTable, CurveTable, ComparisonTable]),
        (typeof(UrbanDocument), [.. OfAnyPlan, .. UrbanTables.Names]),
        (typeof(AssignmentDocument), [Traffic, Volumes, PeriodVolumes]),
        (typeof(GridDocument), GridDocument.FileNames),
        (typeof(SizeDocument), [SizeDocument.FileName]),
        (typeof(InspectDocument), [InspectionFile]),
        (typeof(SuccessDocument), [SuccessDocument.FileName, SuccessRecords.DistributionTable, SuccessRecords.CurveTable, SuccessRecords.FitTable]),
    ];

    /// <summary>The names that a document of this type, or of one derived from it, may have.</summary>
    public static string[] NamesOf(Type type) =>
        [.. Kinds.Where(files => type.IsAssignableFrom(files.Kind) || files.Kind.IsAssignableFrom(type)).SelectMany(files => files.Names).Append(Report).Distinct()];

    /// <summary>The name of a document's own file, and its tables.</summary>
    public static (string Document, (string Name, Action<Stream>? Write)[] Tables) Of(ResultDocument document) => document switch
    {
        GridDocument grid => (GridDocument.FileName, grid.Tables()),
        AssignmentDocument traffic => (Traffic, TablesOf(traffic)),
        SuccessDocument success => (SuccessDocument.FileName, SuccessRecords.TablesOf(success)),
        PlanDocument plan => (Plan, TablesOf(plan)),
        InspectDocument => (InspectionFile, []),
        _ => (SizeDocument.FileName, []),
    };

    private static (string Name, Action<Stream>? Write)[] TablesOf(AssignmentDocument traffic) =>
    [
        (Volumes, traffic.Volumes?.Writer(traffic.EvShare)),
        (PeriodVolumes, (traffic as DynamicTrafficDocument)?.PeriodVolumes?.Writer(traffic.EvShare)),
    ];

    // A table that the document lacks has no writer. Beside another model's plan, flows.csv may well be the user's traffic.
    private static (string Name, Action<Stream>? Write)[] TablesOf(PlanDocument document)
    {
        var (coverage, refuel, multimodal) = (document as CoverageDocument, document as RefuelDocument, document as MultimodalDocument);
        (string, Action<Stream>?)[] tables =
        [
            Table(StationTable, document.Stations, DocumentJson.Format.StationRecord),
            (StationMap, stream => GeoJson.Write(stream, document.Attribution, document.Stations, ShapeOf, WriteKeys)),
            Table(FrontierTable, coverage?.Frontier, DocumentJson.Format.FrontierRecord),
            Table(StretchTable, (document as CorridorDocument)?.Stretches, DocumentJson.Format.StretchRecord),
            Table(TradeOffTable, document.TradeOff, DocumentJson.Format.TradeOffRecord),
            multimodal is null
                ? Table(CurveTable, refuel?.Curve, DocumentJson.Format.RefuelSeriesRecord)
                : Table(CurveTable, multimodal.Curve, DocumentJson.Format.MultimodalCurveRecord),
            Table(ComparisonTable, multimodal?.Comparison, DocumentJson.Format.ComparisonRecord),
            Table(MixTable, refuel?.Mixes, DocumentJson.Format.RefuelSeriesRecord),
        ];
        return refuel is not null ? [.. tables, Table(FlowTable, refuel.Flows, DocumentJson.Format.FlowRecord)]
            : multimodal is not null ? [.. tables, Table(FlowTable, multimodal.Routes, DocumentJson.Format.WeightedRouteRecord)]
            : document is UrbanDocument urban ? [.. tables, .. UrbanTables.Of(urban)]
            : tables;
    }

    public static (string, Action<Stream>?) Table<T>(string name, IEnumerable<T>? records, JsonTypeInfo<T> type) =>
        (name, records is null ? null : RecordTable.Of(records, type));

    public static Geometry? ShapeOf(StationRecord station) => station switch
    {
        { Line: { Count: > 1 } line } when line.All(point => point is { Count: 2 }) => new LineString([.. line.Select(point => new Coordinate(point[0], point[1]))]),
        { Longitude: { } east, Latitude: { } north } => new Point(east, north),
        _ => null,
    };

    private static void WriteKeys(Utf8JsonWriter writer, StationRecord station)
    {
        foreach (var key in JsonSerializer.SerializeToElement(station with { Line = null }, DocumentJson.Format.StationRecord).EnumerateObject())
            key.WriteTo(writer);
    }
}

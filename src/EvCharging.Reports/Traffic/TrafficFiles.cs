using EvCharging.Demand;

namespace EvCharging.Reports;

/// <summary>Writes trips, route flows, trajectories and skims as CSV. Each file appears whole or not at all.</summary>
public static class TrafficFiles
{
    /// <summary>Makes a file's folder if need be, and proves that the file can be written. Call it before a long assignment.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Check(string path) => OutputFile.CheckWritable(path);

    /// <summary>Writes <c>origin,destination,trips</c> for each pair, as <see cref="IO.TripFile"/> reads them.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void WriteTrips(string path, TripTable trips, CancellationToken cancellationToken)
    {
        var roads = Guard.NotNull(trips).Roads;
        var rows = Enumerable.Range(0, trips.Count).Select(pair =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return PairRecord.Of(roads, trips.Origins[pair], trips.Destinations[pair], trips.Trips[pair]);
        });
        OutputFile.Write(path, RecordTable.Of(rows, DocumentJson.Format.PairRecord));
    }

    /// <summary>
    /// Writes <c>origin,destination,trips,km,nodes</c> for each flow that has a route, and <c>links</c> if all links have ids,
    /// as <see cref="IO.RouteFile"/> reads them.
    /// </summary>
    /// <exception cref="InputException">An id on a route holds <c>|</c>, or the file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void WriteRoutes(string path, TripRoutes routes, CancellationToken cancellationToken) =>
        OutputFile.Write(path, RouteTable.Of(path, Guard.NotNull(routes), null, cancellationToken));

    /// <summary>Writes the routes with their trips of the whole day, and a further column such as <c>trips_07:00:00</c> for each period that has departures.</summary>
    /// <inheritdoc cref="WriteRoutes(string, TripRoutes, CancellationToken)" path="/exception"/>
    public static void WriteRoutes(string path, PeriodFlows flows, CancellationToken cancellationToken) =>
        OutputFile.Write(path, RouteTable.Of(path, Guard.NotNull(flows).Routes, flows, cancellationToken));

    /// <summary>
    /// Writes <c>id,weight,origin,destination,departure_seconds,arrival_seconds,route,route_seconds</c> for each vehicle, and <c>route_links</c>
    /// if all links have ids. The route lists nodes, and each node that the vehicle passed has its time. Seconds count from midnight.
    /// </summary>
    /// <inheritdoc cref="WriteRoutes(string, TripRoutes, CancellationToken)" path="/exception"/>
    public static void WriteTrajectories(string path, Trajectories vehicles, CancellationToken cancellationToken) =>
        OutputFile.Write(path, TrajectoryTable.Of(path, Guard.NotNull(vehicles), cancellationToken));

    /// <summary>
    /// Writes <c>origin,destination,km,minutes,cost</c> along the cheapest route between every two nodes at which trips start or end.
    /// The cost is generalised, in minutes. A pair with no route has no row.
    /// </summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void WriteSkims(string path, Equilibrium traffic, CancellationToken cancellationToken) =>
        OutputFile.Write(path, SkimTable.Of(Guard.NotNull(traffic), cancellationToken));

    /// <summary>
    /// Writes <c>origin,destination,departure,km,minutes</c> along the quickest route between every two nodes at which vehicles start or end,
    /// leaving at the start of each period that has departures. A period is at least a minute. A pair with no route has no row.
    /// </summary>
    /// <exception cref="InputException">There would be over 100 million rows, or the file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static void WriteSkims(string path, Trajectories vehicles, TimeSpan period, CancellationToken cancellationToken)
    {
        PeriodRecord.Check(period);
        OutputFile.Write(path, SkimTable.Of(path, Guard.NotNull(vehicles), period, cancellationToken));
    }
}

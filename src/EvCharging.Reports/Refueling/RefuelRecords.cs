using EvCharging.Flow;
using EvCharging.Networks;
using EvCharging.Planning;

namespace EvCharging.Reports;

/// <summary>Turns a refuelling study's result into its document.</summary>
internal static class RefuelRecords
{
    public static RefuelDocument Document(RefuelResult result)
    {
        var (plan, demand, flows) = (result.Plan, result.Demand, result.Flows);
        var plans = result.Curve ?? result.Mixes ?? [plan];
        var possible = plans.Where(other => other.Status != PlanStatus.Infeasible).ToList();

        // A plan of another mix could beat this one by as much as that mix's bound allows.
        var bound = result.Mixes is null ? plan.Bound : possible.Exists(other => other.Bound is null) ? null : possible.Max(other => other.Bound);
        var objective = plan.Goal is null ? plan.CoveredDemand : plan.Objective;
        Func<int, bool> isServed = flow => plan.Model == FlowModel.Capturing ? flows!.IsCaptured(flow) : flows!.IsRefueled(flow);
        return new()
        {
            Command = RefuelDocument.CommandName,
            Attribution = result.Demand.Sites.Roads.Attribution,
            Status = plan.Status == PlanStatus.Optimal && possible.Exists(other => other.Status != PlanStatus.Optimal) ? PlanStatus.Feasible : plan.Status,
            Reason = plan.Reason,
            Objective = objective,
            Bound = bound,
            Gap = RelativeGap.Between(objective, bound),
            Cost = IfPlanned(plan, plan.Cost),
            Model = plan.Model switch { FlowModel.Capturing => "capturing", FlowModel.Combinations => "combinations", _ => "refuelling" },
            RangeKm = demand.Range.Kilometers,
            TotalDemand = plan.TotalDemand,
            DemandUnit = demand.Unit,
            CoverableShare = plan.CoverableShare,
            CoveredShare = IfPlanned(plan, plan.CoveredShare),
            CoveredDemand = IfPlanned(plan, plan.CoveredDemand),
            FlowCount = demand.Routes.Count,
            CoveredFlowCount = flows is null ? null : Enumerable.Range(0, flows.Count).Count(isServed),
            MeanChargingMinutes = flows?.MeanChargingTime?.TotalMinutes,
            WithinZoneTrips = demand.Routes.Table.WithinZoneTrips,
            Stations = [.. plan.Facilities.Select(facility => RecordOf(facility, demand.Routes.Roads.Frame))],
            Curve = result.Curve?.Select(RecordOf).ToArray(),
            Mixes = result.Mixes?.Select(RecordOf).ToArray(),
            Unserved = [.. plan.Unserved.Select(flow => new UnservedRecord { Name = flow.Name, Demand = flow.Demand, Reason = flows is null ? null : ReasonOf(flows[flow.Index]) })],
            Unrouted = PairRecord.Unrouted(demand.Routes),
            LongLinks = [.. demand.LongLinks.Select(RecordOf)],
            Flows = flows?.Select((trip, flow) => FlowRecord.Of(trip, isServed(flow))),
            Warnings = result.Warnings,
            Map = new(() => FlowScene.Of(result)),
            Seconds = StageSeconds.Of(result.PrepareTime, result.SolveTime),
        };
    }

    private static double? IfPlanned(RefuelPlan plan, double figure) => plan.HasPlan ? figure : null;

    private static string ReasonOf(RoundTrip trip) =>
        trip is { IsCaptured: true, Shortfall: { } shortfall } ? $"runs out on {shortfall}" : FlowRecord.OutcomeOf(trip);

    private static StationRecord RecordOf(RefuelFacility facility, MapFrame? frame) =>
        new StationRecord { Id = facility.Id, Name = facility.Site?.Name, Kind = facility.Kind, Cost = facility.Cost, Load = facility.Trips, Existing = facility.Existing }
            .At(facility.Location, frame)
            .Along(facility.Pad?.Path);

    private static RefuelSeriesRecord RecordOf(RefuelPlan plan) => new()
    {
        MaxFacilities = plan.Goal!.Facilities,
        MaxPads = plan.Goal.Pads,
        MaxStations = plan.Goal.Stations,
        Status = plan.Status,
        Objective = plan.Objective,
        Bound = plan.Bound,
        Gap = plan.Gap,
        Cost = IfPlanned(plan, plan.Cost),
        CoveredShare = IfPlanned(plan, plan.CoveredShare),
        StationIds = [.. plan.Facilities.Where(facility => facility.Pad is null).Select(facility => facility.Id)],
        PadIds = [.. plan.Facilities.Where(facility => facility.Pad is not null).Select(facility => facility.Id)],
    };

    private static LongLinkRecord RecordOf(LongLink link) =>
        new() { FromNode = link.Link.From, ToNode = link.Link.To, Km = link.Link.Length.Kilometers, Trips = link.Trips };
}

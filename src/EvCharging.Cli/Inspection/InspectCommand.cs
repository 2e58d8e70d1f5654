using EvCharging.IO;

namespace EvCharging.Cli;

internal sealed class InspectCommand : ToolCommand
{
    public override string Name => "inspect";

    public override string Summary => "Show what is read from input files, and what looks wrong in them.";

    public override string Usage => "(--network FILE | --zones FILE | --points FILE | --existing FILE | ...) [options]";

    public override string Example => """
        evcharging inspect --network gmns-lima --length-unit ft --trips gmns-lima/demand.csv
        evcharging inspect --zones tracts.shp --attributes census.csv --weight population
        evcharging inspect --existing alt_fuel_stations.csv --json
        """;

    public override IReadOnlyList<SettingGroup> Groups => [.. InspectedStudy.Groups, InspectedStations.Group, OtherInputs.Group, ReadSettings.Group, new("Output", Delivery.Json)];

    public override ExitStatus Execute(Invocation call)
    {
        var arguments = call.Arguments;
        if (!Groups.SelectMany(group => group.Settings).Any(setting => setting.IsInput && arguments.Has(setting)))
            throw new InputException("There is nothing to inspect. Give an input of another command, such as --network FILE, --zones FILE or --existing FILE.");

        InspectedStudy.Check(arguments);
        OtherInputs.Check(arguments);
        var columns = new List<ChosenColumn>();
        var document = (ReadSettings.OptionsOf(call) with { OnColumn = columns.Add }).ReadTogether(options =>
        {
            var study = new InspectedStudy(call, options);
            return InspectedStations.AddTo(study.Facts, study, call, options) with { Counts = OtherInputs.Count(call, study, options) };
        });

        document = document with { Columns = [.. columns.Distinct()] };
        var delivery = new Delivery(call, []);
        delivery.Deliver(document, () => InspectSummary.Lines(document, call.Warnings.Count, call.Elapsed));
        return delivery.Finish(document);
    }
}

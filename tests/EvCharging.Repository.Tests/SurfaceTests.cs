using System.Reflection;
using EvCharging.Solvers;

namespace EvCharging.Repository.Tests;

/// <summary>The same idea has the same name and shape in every package.</summary>
public sealed class SurfaceTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Type[] Types =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "EvCharging.*.dll")
            .Select(Path.GetFileNameWithoutExtension)
            .Where(name => !name!.Contains("Test", StringComparison.Ordinal) && name != "EvCharging.References")
            .SelectMany(name => Assembly.Load(name!).GetExportedTypes()),
    ];

    [Fact]
    public void No_two_types_share_a_name_so_any_packages_can_be_used_together() =>
        Assert.Empty(Types.GroupBy(type => type.Name).Where(same => same.Count() > 1).Select(same => same.Key));

    [Fact]
    public void No_parameter_is_optional() =>
        Assert.Empty(Types.SelectMany(type => type.GetMembers(Declared)).OfType<MethodBase>().Where(method => method.GetParameters().Any(parameter => parameter.IsOptional)).Select(NameOf));

    [Fact]
    public void No_field_or_setter_lets_a_caller_change_options_or_results() => Assert.Empty(
        Types.Where(type => !type.IsEnum && !type.Name.EndsWith("Builder", StringComparison.Ordinal))
            .SelectMany(type => type.GetMembers(Declared))
            .Where(member => member is FieldInfo || (member is PropertyInfo { SetMethod: { IsPublic: true } setter } && setter.ReturnParameter.GetRequiredCustomModifiers() is []))
            .Select(NameOf));

    [Fact]
    public void Every_plan_carries_its_proof() =>
        AllHave(Types.Where(type => type.GetProperty("HasPlan") is not null), "Status", "Objective", "Bound", "Gap", "Reason", "Warnings");

    [Fact]
    public void Every_study_of_sites_answers_alike() =>
        AllHave(Types.Where(type => type.GetProperty("Study") is not null && type.GetProperty("Plan") is not null), "Warnings", "SolveTime");

    [Fact]
    public void Every_open_station_has_an_id_and_says_whether_it_stood_there() => AllHave(
        Types.Where(type => type.GetProperty("HasPlan") is not null).Select(plan => (plan.GetProperty("Stations") ?? plan.GetProperty("Facilities"))!.PropertyType.GenericTypeArguments[0]),
        "Id",
        "Existing");

    [Fact]
    public void Every_compact_model_is_extended_alike() =>
        AllHave(Types.Where(type => type.GetProperty("Model")?.PropertyType == typeof(LinearModel)), "Create", "IsOpen", "Decode");

    [Fact]
    public void A_planner_takes_its_options_last_with_or_without_a_token()
    {
        var searches = Types.Where(type => type.Name.EndsWith("Planner", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(Declared))
            .Select(method => (Method: method, Takes: method.GetParameters().Select(parameter => parameter.ParameterType).ToArray()))
            .Where(search => search.Takes[^1] == typeof(CancellationToken))
            .ToArray();

        Assert.NotEmpty(searches);
        Assert.Empty(searches
            .Where(search => search.Takes[^2] != typeof(SitingOptions) || search.Method.DeclaringType!.GetMethod(search.Method.Name, search.Takes[..^1]) is null)
            .Select(search => NameOf(search.Method)));
    }

    private static void AllHave(IEnumerable<Type> types, params string[] members)
    {
        Assert.NotEmpty(types);
        Assert.Empty(types.SelectMany(type => members.Where(member => type.GetMember(member) is []).Select(member => $"{type.Name}.{member}")));
    }

    private static string NameOf(MemberInfo member) => $"{member.DeclaringType!.Name}.{member.Name}";
}

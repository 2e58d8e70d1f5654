namespace EvCharging.Repository.Tests;

/// <summary>What each package may use. It may also use whatever those packages may.</summary>
internal static class PackageRules
{
    public const string OrTools = "Google.OrTools";

    /// <summary>The packages that hold only types and mathematics.</summary>
    public static readonly string[] Models = ["Networks", "Demand", "Clustering", "Queueing", "Coverage", "Flow", "Grid"];

    private static readonly string[] Numerics = ["MathNet.Numerics", "System.Numerics.Tensors"];

    private static readonly string[] Formats = ["Microsoft.Data.Sqlite", "ProjNET", "Sylvan.Data.Csv"];

    private static readonly Dictionary<string, (string[] Packages, string[] Libraries)> Table = new()
    {
        ["Core"] = ([], []),
        ["Networks"] = (["Core"], ["QuikGraph", "NetTopologySuite"]),
        ["Demand"] = (["Networks"], Numerics),
        ["Clustering"] = (["Core"], Numerics),
        ["Queueing"] = (["Core"], []),
        ["Solvers"] = (["Core"], []),
        ["Solvers.OrTools"] = (["Solvers"], [OrTools, "Google.Protobuf"]),
        ["Solvers.External"] = (["Solvers"], []),
        ["Coverage"] = (["Networks", "Solvers"], []),
        ["Flow"] = (["Networks", "Demand", "Solvers"], []),
        ["Grid"] = (["Core"], Numerics),
        ["IO"] = (Models, Formats),
        ["Planning"] = ([.. Models, "Solvers.OrTools"], []),
        ["Reports"] = (["Planning", "IO"], []),
        ["Cli"] = (["Reports", "Solvers.External"], ["System.CommandLine"]),
    };

    public static IEnumerable<string> MayUse(string package)
    {
        Assert.True(Table.TryGetValue(package, out var rule), $"Give the new package {package} a row in {nameof(PackageRules)}.");
        return [.. rule.Libraries, .. rule.Packages.SelectMany(other => MayUse(other).Append(SourceProject.Prefix + other))];
    }
}

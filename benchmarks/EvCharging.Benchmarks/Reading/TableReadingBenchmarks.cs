using System.IO.Compression;
using BenchmarkDotNet.Attributes;
using EvCharging.Demand;
using EvCharging.IO;
using EvCharging.Networks;
using EvCharging.Testing;

namespace EvCharging.Benchmarks.Reading;

/// <summary>The same trips in each form of table: about as many pairs as Chicago Sketch has, and ten times that.</summary>
[MemoryDiagnoser]
[SingleCalls(warmups: 3, iterations: 7)]
public class TableReadingBenchmarks
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private TemporaryFolder _folder = null!;
    private RoadNetwork _roads = null!;

    [Params(305, 965)]
    public int Zones { get; set; }

    [GlobalSetup]
    public void Write()
    {
        _folder = new();
        var zones = Enumerable.Range(1, Zones).ToArray();
        static string Trips(int from, int to) => from == to ? "0" : $"{from * to % 900}.{10 + (to % 90)}";
        _roads = NetworkFile.Read(_folder.Write("links.csv", "from,to,km\n" + string.Concat(zones.Select(zone => $"{zone},{(zone % Zones) + 1},1\n"))));
        File.WriteAllLines(_folder.PathOf("list.csv"), zones.SelectMany(from => zones.Select(to => $"{from},{to},{Trips(from, to)}")).Prepend("origin,destination,trips"));

        string[][] matrix = [["", .. zones.Select(to => $"{to}")], .. zones.Select(string[] (from) => [$"{from}", .. zones.Select(to => Trips(from, to))])];
        File.WriteAllLines(_folder.PathOf("matrix.csv"), matrix.Select(row => string.Join(',', row)));

        WriteWorkbook(matrix);
        if (Zones == 305)
            WarmUp.Repeat(List, Matrix, Workbook);
    }

    [GlobalCleanup]
    public void Remove() => _folder.Dispose();

    [Benchmark(Baseline = true)]
    public TripTable List() => TripFile.Read(_folder.PathOf("list.csv"), _roads);

    [Benchmark]
    public TripTable Matrix() => TripFile.Read(_folder.PathOf("matrix.csv"), _roads);

    [Benchmark]
    public TripTable Workbook() => TripFile.Read(_folder.PathOf("matrix.xlsx"), _roads);

    private void WriteWorkbook(string[][] matrix)
    {
        using var zip = ZipFile.Open(_folder.PathOf("matrix.xlsx"), ZipArchiveMode.Create);
        void Part(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        Part("_rels/.rels", $"<Relationships><Relationship Id='a' Type='{Links}/officeDocument' Target='book.xml'/></Relationships>");
        Part("_rels/book.xml.rels", $"<Relationships><Relationship Id='a' Type='{Links}/worksheet' Target='sheet.xml'/></Relationships>");
        Part("book.xml", "<workbook><sheets><sheet name='Trips' id='a'/></sheets></workbook>");
        Part("sheet.xml", $"<worksheet><sheetData>{string.Concat(matrix.Select(row => $"<row>{string.Concat(row.Select(cell => $"<c><v>{cell}</v></c>"))}</row>"))}</sheetData></worksheet>");
    }
}

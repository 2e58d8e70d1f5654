namespace EvCharging.IO.Tests;

public sealed class DbfTests : ReaderTest
{
    [Theory]
    [InlineData("N", "1;500", "1.5")]
    [InlineData("N", "-7.000", "-7")]
    [InlineData("N", "0.000", "0")]
    [InlineData("N", "1.5e+002", "150")]
    [InlineData("F", "535.009999999999991", "535.01")]
    [InlineData("N", "120000000000000001.0", "120000000000000001")]
    [InlineData("D", "20240305", "2024-03-05")]
    [InlineData("L", "y", "True")]
    [InlineData("C", " 007\0x", "007")]
    public void A_cell_reads_as_a_csv_file_would_hold_it(string type, string stored, string text)
    {
        var path = Dbf($"id:{type}\n{stored}");
        File.WriteAllBytes(path, [.. File.ReadAllBytes(path).Select(letter => letter == ';' ? (byte)',' : letter)]);

        Assert.Equal([text], SiteFile.ReadIds(path, [new() { Id = text }]));
    }

    [Fact]
    public void An_odd_number_is_refused_by_its_place_and_only_if_it_is_needed()
    {
        Assert.Equal([1500], NetworkFile.Read(Dbf("from:C,to:C,km:N,year:N\nA,B,1.5,n/a"), Options).LinkMeters.ToArray());
        Refused(() => NetworkFile.Read(Dbf("from:C,to:C,km:N\nA,B,1\nB,A,n/a"), Options), "row 2, column \"km\"", "not a number");
    }

    [Theory]
    [InlineData(8, 1, "no room")]
    [InlineData(8, 66, "record 1 does not start")]
    [InlineData(48, 3, "columns need 4")]
    public void A_header_that_would_shift_the_cells_is_refused(int place, byte value, string problem)
    {
        var path = Dbf("id:C\na");
        var bytes = File.ReadAllBytes(path);
        bytes[place] = value;
        File.WriteAllBytes(path, bytes);

        Refused(() => SiteFile.ReadIds(path, []), "zones.dbf", problem);
    }

    private string Dbf(string attributes) => Path.ChangeExtension(Shapefile.Write(Folder, attributes), ".dbf");
}

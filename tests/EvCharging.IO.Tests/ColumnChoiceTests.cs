using EvCharging.Networks;

namespace EvCharging.IO.Tests;

public sealed class ColumnChoiceTests : ReaderTest
{
    [Fact]
    public void A_reader_never_takes_the_usual_column_for_a_named_one()
    {
        Refused(() => SiteFile.Read(Csv("id,node,cost\na,A,1\n"), Roads(), Choosing("cost", "price_2030")), "There is no column \"price_2030\"");
        Refused(() => NetworkFile.Read(Csv(Links), Choosing("length", "miles")), "There is no column \"miles\"");
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_named_column_serves_the_files_of_a_study_that_have_it()
    {
        Assert.Equal("x", ReadStudy(Choosing("id", "code"))[0].Id);
        Warned("links.csv: There is no column \"code\", so id is read from \"id\"");
    }

    [Theory]
    [InlineData("id", "kode")]
    [InlineData("link", "road")]
    public void A_named_column_that_no_file_of_a_study_has_is_refused(string role, string name)
    {
        Refused(() => ReadStudy(Choosing(role, name)), "sites.csv", $"There is no column \"{name}\"");
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Links_and_their_nodes_share_the_choices() =>
        Assert.True(NetworkFile.Read(Csv(Links), Folder.Write("nodes.csv", Nodes.Replace("id", "osm", StringComparison.Ordinal)), Choosing("id", "osm")).HasGeometry);

    [Fact]
    public void A_choice_for_a_role_that_no_file_is_read_for_is_not_dropped_in_silence()
    {
        Assert.Single(ReadStudy(Choosing("volume", "aadt")));
        Warned("role volume, so naming the column \"aadt\" for it has no effect");
    }

    private RoadSites ReadStudy(ReadOptions options) => options.ReadTogether(shared =>
        SiteFile.Read(Folder.Write("sites.csv", "id,code,node,cost\n1,x,A,5\n"), NetworkFile.Read(Folder.Write("links.csv", Links), shared), shared));
}

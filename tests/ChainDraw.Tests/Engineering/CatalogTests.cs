using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Silent;
using ChainDraw.Geometry.Sprockets;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Tests.Engineering;

public class CatalogTests
{
    private static readonly ChainCatalog Catalog = ChainCatalog.BuiltIn;

    [Fact]
    public void Holds_every_printed_part()
    {
        var rollerSizes = Catalog.Chains.Count(chain => chain.MostStrands is not null && chain.Strands == 1);
        Assert.Equal(
            (236, 142 + 3946, 47, 69),
            (Catalog.Chains.OfType<SilentChain>().Count(), Catalog.Stock.Count(), rollerSizes, Catalog.Applications.Count)
        );
        Assert.Equal(Catalog.Chains.Count, Catalog.Chains.Select(chain => Names.Key(chain.Part)).Distinct().Count());
    }

    [Fact]
    public void Every_part_is_found_by_its_own_name()
    {
        Assert.All(Catalog.Chains, chain => Assert.Same(chain, Catalog.FindChain(chain.Part)));
        Assert.Equal(493, Catalog.Bushings.Sum(bushing => bushing.SoldBores.Value.Length));
        var sample = Catalog.Stock.Where((_, i) => i < 142 || i % 40 == 0);
        Assert.All(sample, stock => Assert.Same(stock, SprocketName.Read(Catalog, stock.Part, "part").Stock));
    }

    [Fact]
    public void A_wider_chain_is_heavier_and_stronger()
    {
        foreach (var family in Catalog.ProductLines(chain => chain is SilentChain { IsMiniature: false }))
        {
            var chains = family.Cast<SilentChain>().Where(chain => chain.Part is not ("SC302" or "SC402")).ToList();
            Assert.All(chains.Zip(chains.Skip(1)), pair =>
                Assert.True(
                    pair.First.NominalWidth < pair.Second.NominalWidth
                        && pair.First.KilogramsPerMetre <= pair.Second.KilogramsPerMetre
                        && pair.First.BreakingLoadKn < pair.Second.BreakingLoadKn,
                    pair.Second.Part
                )
            );
        }
    }

    [Fact]
    public void The_printed_diameter_factors_follow_the_square_tooth_construction()
    {
        var chain = (SilentChain)Catalog.FindChain("RP808");
        Assert.All(Enumerable.Range(18, 83), teeth =>
            Assert.Equal(chain.OutsideDiameterFactors[teeth], 2 * SilentTooth.FaceTop(chain, teeth).Length / chain.Pitch, 0.005)
        );
    }

    [Fact]
    public void Stock_sprockets_agree_with_their_tooth_form() => Assert.All(Catalog.Stock.Take(142), stock =>
        {
            var sprocket = Drives.Sprocket(stock.Part);
            Assert.InRange(stock.HubDiameter ?? 0, 0, sprocket.Form.HubLimit + 0.1);
            if (sprocket.Chain is SilentChain { IsRpv: false } chain)
            {
                Assert.Equal(stock.OutsideDiameter, 2 * SilentTooth.FaceTop(chain, stock.Teeth).Length, 0.01 * chain.Pitch);
            }
        });

    [Theory]
    [InlineData("silent-outside-diameter-factors", "38", "rp_sc", 12.077)]
    [InlineData("silent-stock-sprockets", "SC304-23", "pitch_diameter_mm", 70.0)]
    [InlineData("silent-chains", "RPV1624", "over_links_mm", 144.4)]
    [InlineData("silent-chains", "DSG416", "over_links_mm", 99.2)]
    [InlineData("silent-chains", "SC0331", "nominal_width_mm", 25)]
    [InlineData("roller-chains", "240", "pitch_mm", 76.2)]
    public void Misprints_are_corrected(string table, string key, string column, double value) =>
        Assert.Equal(value, BuiltInTables.Rows(table).Single(row => row.Text(row.Columns[0]) == key).Number(column));

    [Theory]
    [InlineData("rp 406", "RP406")]
    [InlineData("RP-406", "RP406")]
    [InlineData("#60", "60-1")]
    [InlineData("No. 60", "60-1")]
    [InlineData("ANSI 60-2", "60-2")]
    [InlineData("08b", "08B-1")]
    [InlineData("8B-2", "08B-2")]
    [InlineData("rpv4 325", "RPV4-325")]
    [InlineData("41", "41-1")]
    [InlineData("RS40", "40-1")]
    [InlineData("ISO 40A", "200-1")]
    [InlineData("16A-2", "80-2")]
    [InlineData("60H", "60H-1")]
    [InlineData("40B", "40B-1")]
    [InlineData("#420", "420-1")]
    [InlineData("41-2", null)]
    [InlineData("60-7", null)]
    [InlineData("602", null)]
    [InlineData("4-1", null)]
    [InlineData("RP407", null)]
    public void Part_names_are_read_as_people_type_them(string typed, string part) => Assert.Equal(part, Catalog.FindChain(typed)?.Part);

    [Theory]
    [InlineData("408-57TLB", "408-57 TLB", 57)]
    [InlineData("rp 406 21", "RP406-21", 21)]
    [InlineData("60-2-13", "60-2-13B", 13)]
    [InlineData("60-13", "60-1-13B", 13)]
    [InlineData("12b-1-17", "12B-1-17B", 17)]
    [InlineData("d60b21", "D60B21", 21)]
    [InlineData("08b-1-57d-ci", "08B-1-57D-CI", 57)]
    public void Sprocket_names_are_read_as_people_type_them(string typed, string part, int teeth) =>
        Assert.Equal((part, teeth), (Drives.Sprocket(typed).Part, Drives.Sprocket(typed).Teeth));
}

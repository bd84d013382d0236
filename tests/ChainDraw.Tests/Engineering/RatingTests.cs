using System.Globalization;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Roller;
using ChainDraw.Geometry.Silent;

namespace ChainDraw.Tests.Engineering;

public class RatingTests
{
    private const double Horsepower = 0.7457;

    [Fact]
    public void The_catalogue_fan_comes_out_as_printed()
    {
        var drive = Drives.Fan.Design();
        Assert.Equal(("RP406", 21, 46, 144), (drive.ChainPart, drive.Wheels[0].Teeth, drive.Wheels[1].Teeth, drive.Links));
        Assert.Equal(33.8, drive.DesignPowerKw.Value, 1e-9);
        Assert.Equal(7.779, drive.Rating.ChainSpeed.Value, 0.0005);
        Assert.Equal(34.62, drive.Rating.RequiredWidth.Value, 0.005);
        Assert.Equal(37.1, drive.CapacityKw.Value, 0.05);
        Assert.Equal(3342, drive.Rating.Pull.Value, 0.5);
        Assert.Equal(19.2, drive.Rating.SafetyFactor.Value, 0.05);
        Assert.Equal(699.85, drive.TautCentreDistanceMm.Value, 0.005);
        Assert.Equal(699.47, drive.InstalledCentreDistanceMm.Value, 0.005);
        Assert.Equal(13.99, drive.Arrangement.Sag, 0.005);
        Assert.Equal(171.7, drive.Wheels[0].WrapDegrees, 0.05);
        Assert.Equal(83.76, drive.Wheels[0].OutsideDiameter, 0.005);
        Assert.Empty(drive.Warnings);
    }

    [Fact]
    public void The_textbook_duplex_drive_comes_out_as_printed()
    {
        var drive = Drives.Named("60-2", 13, 52, links: 82, rpm: 300, kw: 4.13).Design();
        Assert.Equal(7.88, drive.CapacityKw.Value / Horsepower, 0.005);
        Assert.Equal(79.60, drive.Wheels[0].PitchDiameterMm, 0.005);
        Assert.Equal(131.5, drive.Wheels[0].TorqueNm.Value, 0.05);
        Assert.Equal(3335, drive.Rating.Pull.Value, 1.0);
        // (π/13)(1/sin h - 1/tan h) = 0.24166 × 0.12142
        Assert.Equal(0.02934, drive.Rating.ChordalVariation, 0.00001);
    }

    [Fact]
    public void Every_cell_of_the_printed_roller_table_is_met()
    {
        var rows = File.ReadAllLines(Repo.TestFile("Data/roller-ratings-17-teeth-hp.csv")).Select(line => line.Split(',')).ToArray();
        Assert.All(
            from row in rows[1..]
            from column in Enumerable.Range(1, 14)
            select (Part: rows[0][column], Rpm: row[0], Printed: row[column]),
            cell =>
            {
                var printed = cell.Printed.Length == 0 ? 0 : double.Parse(cell.Printed, CultureInfo.InvariantCulture);
                Assert.Equal(
                    printed,
                    Drives.Catalog.FindChain(cell.Part).CapacityKw(17, int.Parse(cell.Rpm, CultureInfo.InvariantCulture)) / Horsepower,
                    Max(0.012 * printed, 0.011)
                );
            }
        );
    }

    [Theory]
    [InlineData(1, "200-1")]
    [InlineData(2, "160-2")]
    [InlineData(3, "140-3")]
    [InlineData(4, "140-4")]
    public void The_textbook_selection_needs_the_printed_chains(int strands, string smallest) =>
        Assert.Equal(
            smallest,
            DriveDesigner
                .Select(
                    Drives.Named(null, 17, 34, 2000, rpm: 300, kw: 90 * Horsepower) with
                    {
                        ServiceFactor = 1.3,
                        DesignFactor = 1.5,
                        Series = "ANSI",
                    }
                )
                .Where(drive => ((RollerChain)drive.Chain).Strands == strands)
                .MinBy(drive => drive.Chain.Pitch)
                .ChainPart
        );

    [Theory]
    [InlineData(28.07, true)]
    [InlineData(28.08, false)]
    [InlineData(32, false)]
    public void Capacity_falls_to_nil_and_never_below(double speed, bool carries) =>
        Assert.Equal(
            carries ? 1 : 0,
            Sign(Round(SilentRating.KilowattsPerMillimetre((SilentChain)Drives.Catalog.FindChain("SC406"), speed, 21), 9))
        );

    [Theory]
    // 419 × 10 / (12.7 × 4.445 × (2.16 - 4.445/13))
    [InlineData("SC406", 40.825)]
    // 98 × 10 / (12.7 × 4.445 × 1.8 × (1 - 5.19e-4 × 4.445²))
    [InlineData("RPV406", 9.744)]
    public void Required_width_follows_the_series_formula(string chain, double width) =>
        Assert.Equal(width, Drives.Named(chain, 21, 42, 500, rpm: 1000, kw: 10).Design().Rating.RequiredWidth.Value, 0.002);

    [Fact]
    public void An_offset_link_needs_a_quarter_more_width() =>
        Assert.Equal(34.62 * 1.25, (Drives.Fan with { Links = 145, Chain = "RP408" }).Design().Rating.RequiredWidth.Value, 0.01);

    [Theory]
    [InlineData("RP408", "fan", null, PrimeMover.Engine, true, 0.3, 2.0)]
    [InlineData("RP408", null, Load.Heavy, PrimeMover.HydraulicEngine, false, null, 1.6)]
    [InlineData("RP408", "fan", Load.Heavy, PrimeMover.Motor, false, null, 1.6)]
    [InlineData("RP408", "fan", Load.Smooth, PrimeMover.Motor, false, null, 1.3)]
    [InlineData("60", "bottling", Load.Heavy, PrimeMover.Motor, false, null, 1.5)]
    [InlineData("60", "mixer-liquid", null, PrimeMover.Motor, true, null, 1.0)]
    [InlineData("60", "centrifuge", null, PrimeMover.HydraulicEngine, false, null, 1.2)]
    [InlineData("60", "extruder", null, PrimeMover.Engine, false, 0.2, 1.9)]
    [InlineData("60", null, null, PrimeMover.Motor, false, null, 1.0)]
    public void The_service_factor_is_built_up(
        string chain,
        string application,
        Load? load,
        PrimeMover mover,
        bool fixedCentres,
        double? poorOil,
        double factor
    ) =>
        Assert.Equal(
            factor,
            (
                Drives.Fan with
                {
                    Chain = chain,
                    Application = application,
                    Load = load,
                    PrimeMover = mover,
                    FixedCentres = fixedCentres,
                    PoorLubrication = poorOil,
                }
            )
                .Design()
                .Rating.ServiceFactor
        );

    [Fact]
    public void A_given_service_factor_is_final() =>
        Assert.Equal(
            26 * 1.1 * 1.2,
            (Drives.Fan with { ServiceFactor = 1.1, DesignFactor = 1.2, FixedCentres = true, PrimeMover = PrimeMover.Engine })
                .Design()
                .DesignPowerKw.Value,
            1e-9
        );

    [Fact]
    public void An_application_without_a_factor_asks_for_one() =>
        Assert.True((Drives.Fan with { Application = "marine" }).Refused("factor-needed", "service_factor", "Ask the maker").IsInputError);

    [Fact]
    public void A_speed_up_drive_is_rated_at_its_driven_sprocket() =>
        Assert.Equal(37.1, Drives.Named("RP406", 42, 21, 700, rpm: 875, kw: 26).Design().CapacityKw.Value, 0.05);

    [Theory]
    [InlineData("RP406", 5.0, "Drip", 2)]
    [InlineData("RP406", 5.01, "Bath", null)]
    [InlineData("RP406", 12.0, "Bath", null)]
    [InlineData("RP406", 12.01, "Forced", 2)]
    [InlineData("60", 1.13, "Bath", null)]
    [InlineData("12B", 9.11, "Forced", 2)]
    public void Lubrication_follows_the_chain_speed(string chain, double speed, string method, int? points)
    {
        var oil = Lubrication.For(Drives.Catalog.FindChain(chain), speed, 26, null);
        Assert.Equal((method, points), (oil.Method.ToString(), oil.Points));
    }

    [Theory]
    [InlineData("RP406", 4.9, 5)]
    [InlineData("RP406", 32, 10)]
    [InlineData("RP406", 32.1, 20)]
    [InlineData("50", 20, 20)]
    [InlineData("120", 55, 60)]
    public void The_oil_grade_follows_the_ambient(string chain, double celsius, int grade) =>
        Assert.Equal(grade, Lubrication.For(Drives.Catalog.FindChain(chain), 3, 1, celsius).SaeGrade);

    [Fact]
    public void Forced_feed_has_its_least_and_its_usual_flow()
    {
        var oil = Lubrication.For(Drives.Catalog.FindChain("RP406"), 15, 39, null);
        Assert.Equal(1, oil.LeastFlow.Value, 1e-9);
        Assert.Equal(5.776, oil.Flow.Value, 1e-9);
    }

    [Theory]
    // Renold's figures; and for four strands, 70.9 + 22.78 and 4 × 31.3.
    [InlineData("60-2", 48.1, 62.6)]
    [InlineData("12B-2", 41.4, 57.8)]
    [InlineData("60-4", 93.68, 125.2)]
    public void Several_strands_add_width_and_strength(string part, double width, double breaking)
    {
        Assert.Equal(width, Drives.Catalog.FindChain(part).OverallWidth, 1e-9);
        Assert.Equal(breaking, Drives.Catalog.FindChain(part).BreakingLoadKn.Value, 1e-9);
    }
}

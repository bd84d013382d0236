using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Plane;
using ChainDraw.Geometry.Silent;
using static ChainDraw.Tests.Support.Drives;

namespace ChainDraw.Tests.Engineering;

/// <summary>When a part is bought, when it is made, and when no chain is the first choice.</summary>
public class BuyingTests
{
    private static DriveRequest Machine(string key, double kw, (double Rpm, double Bore) driver, (double Rpm, double Bore) driven) =>
        new()
        {
            Application = key,
            PowerKw = kw,
            Driver = new() { SpeedRpm = driver.Rpm, BoreMm = driver.Bore },
            Driven = new() { SpeedRpm = driven.Rpm, BoreMm = driven.Bore },
        };

    [Theory]
    [InlineData("hoist-medium", 5.5, 32, 60, 16, 80)]
    [InlineData("compressor-rotary", 45, 2950, 55, 2200, 48)]
    [InlineData("blower-lobe", 45, 1475, 60, 980, 55)]
    public void A_sound_pair_from_stock_beats_a_lighter_one_that_must_be_made(
        string application,
        double kw,
        double driverRpm,
        double driverBore,
        double drivenRpm,
        double drivenBore
    ) =>
        Assert.All(
            Machine(application, kw, (driverRpm, driverBore), (drivenRpm, drivenBore)).Design().Wheels,
            wheel => Assert.NotNull(wheel.Sprocket.Stock)
        );

    [Theory]
    [InlineData(Load.Moderate, 150, true, false)]
    [InlineData(Load.Moderate, 60, false, false)]
    [InlineData(Load.Heavy, 150, true, true)]
    [InlineData(Load.Heavy, 60, true, false)]
    public void A_slow_drive_is_hardened_as_for_one_class_of_shock_less(Load load, double rpm, bool pinion, bool wheel)
    {
        var made = new SprocketRequest { Teeth = 38, MadeToOrder = true };
        var request = Named("16B-1", 19, 38, centres: 800, rpm: rpm, kw: 1);
        var drive = (request with { ServiceFactor = null, Load = load, Driven = made }).Design();
        Assert.Equal((pinion, wheel), (drive.Driver.Body.Hardening is not null, drive.Driven.Body.Hardening is not null));
    }

    [Fact]
    public void A_stock_hub_that_its_keyway_nearly_cuts_through_is_taken_only_when_named_and_then_with_a_word()
    {
        // The hub is 81 mm. A 5/8 in keyway on a 2-3/8 in bore reaches √(37.16² + 7.94²) = 38.0 mm, and leaves 2.5.
        var shaft = new SprocketRequest { SpeedRpm = 1775, BoreMm = 60.325, InchBore = true };
        var request = DutyOf(44, 1775, 1170, factor: 1.2, centres: 660) with { Chain = "RP408", Driver = shaft };
        Assert.NotEqual(25, request.Design().Driver.Teeth);

        var listed = (request with { Driver = shaft with { Teeth = 25 } }).Design();
        Assert.Equal(2.5, (double)Assert.Single(listed.Assumptions, notice => notice.Code == "thin-wall").Values[1], 1);
    }

    [Theory]
    [InlineData("pump-rotary", 22, 2940, 48, 2000, 42, "belt")]
    [InlineData("pump-rotary", 2.2, 2880, 24, 1440, 24, "belt")]
    [InlineData("crusher", 90, 985, 80, 280, 110, "gearbox")]
    [InlineData("conveyor-screw", 4, 72, 45, 36, 60, null)]
    public void A_duty_that_is_too_fast_for_chain_is_told_so_first_and_once(
        string application,
        double kw,
        double driverRpm,
        double driverBore,
        double drivenRpm,
        double drivenBore,
        string advice
    )
    {
        var drive = Machine(application, kw, (driverRpm, driverBore), (drivenRpm, drivenBore)).Design();
        Assert.Equal(advice, drive.Advice.Value.SingleOrDefault()?.Code);
    }

    [Fact]
    public void A_cramped_tensioner_gives_up_travel_before_wrap_and_brings_no_triplex()
    {
        var request = Machine("dough-mixer", 5.5, (240, 35), (60, 60));
        var drive = (request with { CentreDistanceMm = 520, FixedCentres = true, Tensioner = true }).Design();
        Assert.InRange(drive.Chain.Strands, 1, 2);
        Assert.DoesNotContain(drive.Warnings, warning => warning.Code == "low-wrap");
    }

    [Fact]
    public void A_sliding_roller_stops_well_short_of_the_tight_strand()
    {
        var roller = Wheel("roller", WheelRole.Idler, 230, -55, null) with { RollerDiameterMm = 70, Outside = true, SlideDegrees = 90 };
        WheelRequest[] wheels = [Wheel("motor", WheelRole.Driver, 0, 0, 23), roller, Wheel("pump", WheelRole.Driven, 560, 0, 57)];
        var drive = new DriveRequest { Chain = "RP406", Wheels = wheels }.Design();
        var ((wheel, move), tight) = (drive.TakeUpMove().Value, drive.Arrangement.Straight.Spans[drive.TightSpan]);
        var gap = Solve.DistanceToSegment(wheel.Centre + move, tight.Start, tight.End) - wheel.Pulley.Envelope - drive.Chain.Reach;
        Assert.InRange(gap, 1.5 * 12.7, 2.1 * 12.7);
    }

    [Theory]
    [InlineData("200", 60, "200C60")]
    [InlineData("200", 45, "200B45")]
    [InlineData("200", 70, "200-1-70")]
    [InlineData("240", 60, "240-1-60")]
    public void A_large_american_wheel_is_ordered_by_name_up_to_sixty_teeth(string chain, int teeth, string part) =>
        Assert.Equal(part, (Named(chain, 19, teeth, centres: 2500) with { InchParts = true }).Design().Driven.Part);

    [Fact]
    public void The_guard_clears_a_sloping_strand_at_its_lowest_point()
    {
        var drive = (Named("12B-2", 17, 57, centres: 700) with { FixedCentres = true }).Design();
        var (span, sag) = (drive.Arrangement.Straight.Spans[drive.Arrangement.SlackSpan], drive.WornSag().Value);
        // A parabola under a chord that falls by h is lowest at (s + h/4)² / s under its upper end, near enough on a gentle slope.
        var (fall, guard) = (Abs(span.End.Y - span.Start.Y), Guard.Around(drive, inch: false));
        var lowest = Max(span.Start.Y, span.End.Y) - Pow(sag + fall / 4, 2) / sag;
        Assert.InRange(lowest - drive.Chain.Reach - guard.Inside.Bottom, guard.Clearance - 2, guard.Clearance + 7);
    }

    [Fact]
    public void Every_listed_silent_chain_leaves_its_teeth_a_tip() =>
        Assert.All(Catalog.Chains.OfType<SilentChain>(), chain => Assert.True(chain.FaceProfile().LeavesTips, chain.Part));
}

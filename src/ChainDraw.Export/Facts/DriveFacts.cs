using ChainDraw.Export.Drafting;
using ChainDraw.Export.Families;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Drives;

namespace ChainDraw.Export.Facts;

/// <summary>A drive's figures as labelled rows, so that sheets, datasheet and terminal all say the same.</summary>
internal sealed class DriveFacts(Drive drive, Wording words)
{
    /// <summary>With more wheels the dimensions would bury the view, so their places go in a table.</summary>
    public const int MostWheelsDimensioned = 5;

    private readonly DriveRating _rating = drive.Rating;
    private readonly FamilyText _family = words.About(drive.Chain);

    /// <summary>A sheet gives each wheel a row in place of a column, and names its unit in the title block.</summary>
    public bool IsForSheet { get; init; }

    public string Teeth =>
        string.Join(" / ", WheelsAsGiven(drive).Where(wheel => wheel.Teeth is not null).Select(wheel => words.Number(wheel.Teeth, 0)));

    /// <summary>The order of the request: a tensioner that we placed comes last.</summary>
    public static IReadOnlyList<Wheel> WheelsAsGiven(Drive drive) =>
        drive.Request.Tensioner ? [drive.Wheels[0], drive.Wheels[2], drive.Wheels[1]] : drive.Wheels;

    /// <summary>As a tape measures it, unless it is too small for that.</summary>
    public static Precision SagPrecision(Drive drive, Wording words) =>
        drive.Arrangement.Sag < (words.Inch ? 5 : 2) ? Precision.Fitting : Precision.Rough;

    public static string Sag(Drive drive, Wording words)
    {
        var (sag, precision) = (drive.Arrangement.Sag, SagPrecision(drive, words));
        return drive.WornSag() is null
            ? $"{words.Size(sag, precision)}\u00a0±{words.Length(Guard.SagPlay * sag, precision)}"
            : words.Length(sag, precision);
    }

    /// <summary>The few rows that a layout needs.</summary>
    public Table Summary() =>
        Titled(
            "head.drive",
            [
                Row("chain", $"{_family.Name}, {words.Say("item.pitch", _family.Pitch(drive.Chain))}"),
                LengthRow(),
                .. CentreRows(),
                AngleRow(),
                SlideRow(),
                Row("power", words.Power(_rating.PowerKw)),
                .. PowerRows(),
                Row("chain-speed", words.Speed(_rating.ChainSpeed)),
                Row("lubrication", LubricationMethod()),
            ]
        );

    public Table Duty() =>
        Titled(
            "head.duty",
            [
                Row("driver-torque", words.Torque(drive.Request.Driver.TorqueNm)),
                Row("driven-torque", words.Torque(drive.Request.Driven.TorqueNm)),
                Row("pull", words.Force(drive.Request.PullN)),
                Row("power", words.Power(_rating.PowerKw)),
                Row("driver-speed", words.Rpm(drive.Driver.SpeedRpm)),
                Row(
                    "driven-speed",
                    drive.Duty.Speeds.DrivenRpm is { } wanted
                        ? words.Say("value.wanted", drive.Driven!.SpeedRpm, wanted)
                        : words.Rpm(drive.Driven?.SpeedRpm)
                ),
                Row("ratio", drive.Driven is { } driven ? words.Number((double?)driven.Teeth / drive.Driver.Teeth, 3) + " : 1" : null),
                Row("application", _rating.Factor.Application is { } application ? words.Application(application) : null),
                Row("load", drive.Request.Load is { } load ? words["load." + load] : null),
                Row("prime-mover", _rating.PowerKw is null ? null : words["mover." + drive.Request.PrimeMover]),
                Row("service-factor", words.Number(_rating.ServiceFactor, 2)),
                Row("design-factor", _rating.DesignFactor == 1 ? null : words.Number(_rating.DesignFactor, 2)),
            ]
        );

    public Table Chain() =>
        Titled(
            "head.chain",
            [
                Row("chain", _family.Name),
                Row("pitch", words.Length(drive.Chain.Pitch, Precision.Fine)),
                Row(_family.Build.Label, _family.Build.Value),
                Row("nominal-width", words.Length(drive.Chain.NominalWidth)),
                Row("overall-width", words.Length(drive.Chain.OverallWidth)),
                LengthRow(),
                Row("breaking-load", words.Force(1000 * drive.Chain.BreakingLoadKn)),
                Row("mass", words.Mass(drive.ChainMassKg)),
                Row("material", _family.Material),
            ]
        );

    public Table Geometry() =>
        Titled(
            "head.geometry",
            [
                Row("centres", words[CentresKey]),
                .. CentreRows(),
                AngleRow(),
                Row("sag", drive.Arrangement.IsTaut ? words["value.taut"] : Sag(drive, words)),
                Row("take-up", words.Length(drive.TakeUp, Precision.Rough)),
                Row("envelope", Envelope()),
            ]
        );

    public Table Rating() =>
        Titled(
            "head.rating",
            [
                .. PowerRows(),
                Row("margin", _rating.Margin is null ? null : words.Say("value.margin", words.Margin(_rating.Margin))),
                Row("required-width", words.Length(_rating.RequiredWidth)),
                Row("chain-speed", words.Speed(_rating.ChainSpeed)),
                Row("pull", words.Force(_rating.Pull)),
                Row("design-pull", words.Force(_rating.DesignPull)),
                Row("working-load", words.Force(_rating.WorkingLoad)),
                Row("centrifugal", words.Force(_rating.CentrifugalTension)),
                Row("safety-factor", words.Figure(_rating.SafetyFactor)),
                Row("chordal", words.Figure(100 * _rating.ChordalVariation) + " %"),
            ]
        );

    /// <summary>Sizes, a column to a wheel; a row to a wheel when there are many.</summary>
    public Table Wheels() =>
        ByWheel(
            "head.sprockets",
            ("part", wheel => wheel.Body.Part),
            ("teeth", wheel => words.Number(wheel.Teeth, 0)),
            ("pitch-diameter", wheel => Diameter(wheel.Sprocket?.Form.PitchDiameter)),
            ("outside-diameter", wheel => Diameter(wheel.OutsideDiameter)),
            ("hub", wheel => wheel.Sprocket is { Hub: var hub } ? $"{hub.Type} {hub.Bushing?.Part}".Trim() : Wording.Blank),
            ("bore", wheel => new PartWords(wheel.Body, words).BoreSize),
            ("speed", wheel => IsForSheet ? words.Rpm(wheel.SpeedRpm).Replace(' ', '\u00a0') : words.Rpm(wheel.SpeedRpm)),
            ("wrap", wheel => words.Degrees(wheel.WrapDegrees))
        );

    /// <summary>Each shaft from the driver's, where the view does not say. Two go on a line.</summary>
    public Table Places()
    {
        string[] Cells(Wheel wheel)
        {
            var (offset, slides) = (wheel.Centre - drive.Driver.Centre, wheel.Index == drive.Arrangement.Slide?.Wheel);
            string Shown(double size) => slides ? $"({words.Size(size, Precision.Fitting)})" : words.Size(size, Precision.Fitting);
            return [words.WheelName(wheel.Name), Shown(offset.X), Shown(offset.Y)];
        }

        var lines = drive.Wheels.Chunk(2)
            .Select(pair => (string[])[.. Cells(pair[0]), .. pair is [_, var second] ? Cells(second) : ["", "", ""]]);
        string[][] rows = drive.Wheels.Count > MostWheelsDimensioned ? [["", "X", "Y", "", "X", "Y"], .. lines] : [];
        return new Table(words.Say("head.places", FittingNotes.ShaftPlay(words)), rows, HasHeader: true);
    }

    public Table Loads() =>
        ByWheel(
            "head.loads",
            ("rotation", wheel => words["rotation." + wheel.Rotation]),
            ("engaged", wheel => words.Number(wheel.TeethEngaged, 1)),
            ("power", wheel => words.Power(wheel.PowerKw)),
            ("torque", wheel => words.Torque(wheel.TorqueNm)),
            ("shaft-load", wheel => words.Force(wheel.ShaftLoadN)),
            ("span-length", wheel => words.Length(drive.Arrangement.Straight.Spans[wheel.Index].Length, Precision.Rough)),
            ("span-tension", wheel => words.Force(drive.SpanPulls[wheel.Index]))
        );

    /// <summary>What passes the design torque from each shaft to its sprocket, against what it may carry.</summary>
    public Table Fastenings() =>
        ByWheel(
            "head.fastenings",
            ("design-torque", wheel => words.Torque(wheel.DesignTorque)),
            ("key-pressure", wheel => Against(wheel.KeyPressure, wheel.Sprocket?.KeyLimit, words.Pressure)),
            ("bushing-torque", wheel => Against(wheel.DesignTorque, wheel.Sprocket?.Hub.Bushing?.RatedTorque, words.Torque)),
            ("smallest-shaft", wheel => words.Length(Overloads.SmallestShaft(wheel, drive.Duty.Catalog), Precision.Fine)),
            ("shaft-stress", wheel => words.Pressure(wheel.ShaftStress))
        );

    /// <summary>Why the drive was chosen, and what would give a better one.</summary>
    public IEnumerable<string> Choice()
    {
        if (!drive.Warnings.Any(warning => warning.IsOverload) && drive.Reason.Value is { } reason)
        {
            yield return words.Tell("why", reason);
        }
        foreach (var advice in drive.Advice.Value)
        {
            yield return words.Tell("advice", advice);
        }
    }

    public IEnumerable<string> ToConfirm() =>
        drive.Assumptions.Where(assumption => assumption.IsToConfirm).Select(assumption => words.Tell("assumption", assumption));

    /// <summary>Without their remedies, which on a sheet would read as orders.</summary>
    public Table Warnings() =>
        Table.Numbered(words["head.warnings"], drive.Warnings.Select(warning => words.State("warning", warning)));

    private string Diameter(double? mm) => IsForSheet && mm is { } size ? words.Size(size, Precision.Normal) : words.Length(mm);

    private string Against(double? value, double? limit, Func<double?, string> show) =>
        value is null || limit is null ? Wording.Blank : words.Say("value.of-allowed", show(value), show(limit));

    private string CentresKey =>
        drive.Arrangement.Slide is not null ? "centres.sliding"
        : drive.Request.OnFixedCentres ? "centres.fixed"
        : "centres.adjustable";

    private string? LubricationMethod() => drive.Lubrication is { } oil ? words["oil." + oil.Method] : null;

    private string[]? SlideRow()
    {
        if (drive.Arrangement.Slide is not { } slide || drive.Wheels.Count > MostWheelsDimensioned)
        {
            return null;
        }
        var wheel = drive.Wheels[slide.Wheel];
        var offset = wheel.Centre - drive.Driver.Centre;
        var (x, y) = (words.Size(offset.X, Precision.Fitting), words.Size(offset.Y, Precision.Fitting));
        return [words.Say("label.slider", wheel.Name, drive.Driver.Name), $"X {x}; Y {y}"];
    }

    private string[]? AngleRow() =>
        Row("angle", words.Degrees(drive.LineOfCentres is { } line ? double.RadiansToDegrees(line.Angle) : null));

    private string[]? LengthRow() => Row("length", words.Say("value.links", drive.Links, drive.ChainLength));

    private string[]?[] CentreRows() =>
        [
            Row("installed", words.Length(drive.InstalledCentreDistanceMm)),
            Row("taut", drive.Arrangement.IsTaut ? null : words.Length(drive.TautCentreDistanceMm)),
        ];

    private string[]?[] PowerRows() =>
        [
            Row("design-power", _rating.PowerKw is null ? words["value.no-power"] : words.Power(_rating.DesignPowerKw)),
            Row("capacity", drive.Chain.IsRated ? words.Power(_rating.CapacityKw) : words["value.unrated"]),
        ];

    private string[]? Row(string label, string? value) => value is null or Wording.Blank ? null : [words["label." + label], value];

    private Table Titled(string title, string[]?[] rows) => new(words[title], [.. rows.OfType<string[]>()]);

    private Table ByWheel(string title, params (string Label, Func<Wheel, string> Value)[] facts)
    {
        var wheels = WheelsAsGiven(drive);
        string[][] rows =
        [
            ["", .. wheels.Select(wheel => words.WheelName(wheel.Name))],
            .. facts
                .Select(fact => (string[])[words["label." + fact.Label], .. wheels.Select(fact.Value)])
                .Where(row => row.Skip(1).Any(value => value != Wording.Blank)),
        ];
        var table = new Table(words[title], rows, HasHeader: true);
        return wheels.Count <= 4 && !IsForSheet ? table : table.Transposed();
    }

    private string Envelope()
    {
        var (guard, (back, front)) = (drive.GuardEnvelope(), drive.Depth());
        return $"{words.Size(guard.Width, Precision.Rough)} × {words.Size(guard.Height, Precision.Rough)} × "
            + words.Length(front - back, Precision.Rough);
    }
}

using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Requests;

namespace ChainDraw.App.Input;

/// <summary>A drive's fields, understood: what to design, and how to present it.</summary>
internal sealed record DriveInput(Values Values, Values[] Wheels, DriveRequest Request, PackageOptions Options)
{
    private static readonly string[] WheelNeeds = ["role", "x", "y"];

    /// <param name="fields">The cells.</param>
    /// <param name="basis">What only the command line sets: the template, the frame and the cut format.</param>
    /// <exception cref="Problem">It names every value that cannot be read, and all that is missing besides.</exception>
    public static DriveInput Read(DriveFields fields, PackageOptions basis)
    {
        var problems = new List<Problem>();
        var (values, wheels) = Understand(fields, problems);
        var today = DateOnly.FromDateTime(DateTime.Now);
        values.TryAdd("date", new FieldValue(Wording.Date(today), today.DayNumber));
        for (var i = 0; i < wheels.Length; i++)
        {
            foreach (var key in WheelNeeds.Where(key => !wheels[i].ContainsKey(key)))
            {
                problems.Add(Problem.Of($"{RequestCheck.WheelField(i)}.{key}", key == "role" ? "role-missing" : "place-missing"));
            }
        }
        var request = RequestOf(values, wheels) with { FileFormat = fields.Format };
        // A stored file keeps opening, whatever its sizes.
        if (problems.Count == 0 && fields.Format is null)
        {
            problems.AddRange(BoreCheck.Faults(request, values.Sprocket("")));
        }
        if (problems.Count == 0)
        {
            return new DriveInput(values, wheels, request, OptionsOf(values, basis));
        }
        var isPair = wheels.Length == 0 && fields.Cells.Keys.Any(field => field.Group is "duty" or "driver" or "driven");
        problems.AddRange(isPair ? RequestCheck.Missing(request).Select(missing => Problem.Of(missing, Units.Millimetres)) : []);
        throw Problem.All(problems).ByDefaultIn(fields.Language);
    }

    /// <summary>The drive's values as far as they can be read. One that cannot has an empty text.</summary>
    public static Values Readable(DriveFields fields) => Understand(fields, []).Drive;

    /// <summary>A bolt pattern belongs to the machine, so one that was typed in inches is answered in inches.</summary>
    public Units UnitsOf(string key)
    {
        if (key.Split('.')[^1] is not ("bolt_circle" or "hole_diameter"))
        {
            return Options.Units;
        }
        var onWheels = Wheels.Where((_, index) => key.StartsWith(RequestCheck.WheelField(index), StringComparison.Ordinal));
        var typed = onWheels.FirstOrDefault()?.GetValueOrDefault(key.Split('.')[^1]) ?? Values.GetValueOrDefault(key);
        return typed?.Unit == Measure.Inch ? Units.Inches : Options.Units;
    }

    private static (Values Drive, Values[] Wheels) Understand(DriveFields fields, List<Problem> problems)
    {
        var (ofFile, ofFlags) = (fields.Conventions ?? new Conventions(), new Conventions());
        Conventions ConventionsOf(Field field) => fields.Flags.Contains(field) ? ofFlags : ofFile;

        foreach (var (field, cell) in fields.Wheels.SelectMany(wheel => wheel).Concat(fields.Cells))
        {
            // A list's conventions are complete already, and are shared between threads.
            if (ConventionsOf(field) != fields.Conventions)
            {
                ConventionsOf(field).Observe(field.Kind, cell);
            }
        }
        var units = Fields.Find(Fields.Drive, "units")!;
        var inch = fields.Cells.GetValueOrDefault(units) is { IsBlank: false } chosen
            && FieldValue.Reads(units, chosen)
            && FieldValue.Read(units, chosen, units.Key, ofFile, false).Text == "in";
        Values ValuesOf(Dictionary<Field, Cell> cells, string prefix)
        {
            var values = new Values();
            foreach (var (field, cell) in cells.Where(pair => !pair.Value.IsBlank))
            {
                try
                {
                    values[field.Key] = FieldValue.Read(field, cell, prefix + field.Key, ConventionsOf(field), inch);
                }
                catch (Problem problem)
                {
                    problems.Add(problem);
                    // It was given, so it must not be called missing as well.
                    values[field.Key] = new FieldValue("");
                }
            }
            return values;
        }

        return (ValuesOf(fields.Cells, ""), [.. fields.Wheels.Select((cells, i) => ValuesOf(cells, RequestCheck.WheelField(i) + "."))]);
    }

    private static PackageOptions OptionsOf(Values values, PackageOptions basis) =>
        basis with
        {
            Name = values.Text("name"),
            Customer = values.Text("customer"),
            Project = values.Text("project"),
            DrawingNumber = values.Text("drawing_number"),
            Revision = values.Text("revision"),
            RevisionNote = values.Text("revision_note"),
            Author = values.Text("author"),
            Date = DateOnly.FromDayNumber(values.Whole("date")!.Value),
            Units = (Units)(values.Whole("units") ?? 0),
            Language = (Language)(values.Whole("language") ?? 0),
            Sheet = (SheetSize?)values.Whole("sheet"),
        };

    private static DriveRequest RequestOf(Values values, Values[] wheels)
    {
        var defaults = new DriveRequest();
        var centres = CentresOf(values);
        return new DriveRequest
        {
            PowerKw = values.Number("power"),
            Driver = values.Sprocket("driver."),
            Driven = values.Sprocket("driven."),
            Wheels = [.. wheels.Select(WheelOf)],
            SpeedTolerancePercent = values.Number("speed_tolerance") ?? defaults.SpeedTolerancePercent,
            PullN = values.Number("pull"),
            Ratio = values.Number("ratio"),
            DrivenSpeedRange = values.RangeOf("driven.speed"),
            CentreDistanceMm = centres is null ? values.Number("centre_distance") : null,
            Centres = centres,
            Links = values.Whole("links"),
            FixedCentres = values.Is("centres", "fixed"),
            Tensioner = values.Is("tensioner"),
            Idler = new IdlerWish(
                values.Sprocket("idler."),
                values.Number("idler.diameter"),
                values.ContainsKey("idler.side") ? values.Is("idler.side", "outside") : null,
                values.Number("idler.position")
            ),
            AngleDegrees = values.Number("angle") ?? 0,
            Rotation = values.Text("rotation") switch
            {
                null => null,
                "cw" => Rotation.Clockwise,
                _ => Rotation.Anticlockwise,
            },
            Application = values.Text("application"),
            Load = (Load?)values.Whole("load"),
            ServiceFactor = values.Number("service_factor"),
            DesignFactor = values.Number("design_factor") ?? defaults.DesignFactor,
            PrimeMover = (PrimeMover)(values.Whole("prime_mover") ?? 0),
            PoorLubrication = values.Number("poor_lubrication"),
            Taut = values.Is("taut"),
            AmbientCelsius = values.Number("ambient"),
            Chain = values.Text("chain"),
            Kind = (ChainKind?)values.Whole("kind"),
            Series = values.Text("series"),
            Guide = (Guide?)values.Whole("guide"),
            Strands = values.Whole("strands"),
            Prefer = (RollerStandard?)values.Whole("prefer"),
            Rating = (RatingEdition)(values.Whole("rating") ?? 0),
            InchParts = (values.Text("part_units") ?? values.Text("units")) == "in",
            StockOnly = values.Is("stock_only"),
            MaxDiameterMm = values.Number("max_diameter"),
            MaxWidthMm = values.Number("max_width"),
        };
    }

    /// <summary>Null for one plain length.</summary>
    private static CentreWish? CentresOf(Values values)
    {
        if (values.GetValueOrDefault("centre_distance") is not { } centres)
        {
            return null;
        }
        var inPitches = centres.Unit == Measure.Pitches;
        return inPitches || centres.UpTo is not null ? new CentreWish(centres.Number, centres.UpTo ?? centres.Number, inPitches) : null;
    }

    private static WheelRequest WheelOf(Values wheel, int index) =>
        new()
        {
            Name = wheel.Text("name") ?? Invariant($"wheel {index + 1}"),
            Role = (WheelRole)(wheel.Whole("role") ?? 0),
            XMm = wheel.Number("x") ?? 0,
            YMm = wheel.Number("y") ?? 0,
            Sprocket = wheel.Sprocket(""),
            RollerDiameterMm = wheel.Number("diameter"),
            // A plain roller can only run outside.
            Outside = wheel.ContainsKey("side") ? wheel.Is("side", "outside") : wheel.ContainsKey("diameter"),
            PowerKw = wheel.Number("power"),
            SlideDegrees = wheel.Number("slide"),
        };
}

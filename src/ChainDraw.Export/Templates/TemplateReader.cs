using System.Globalization;
using ChainDraw.Export.Drawings;
using ChainDraw.Export.Pdf;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Export.Templates;

/// <summary>Reads a template file over the built-in one.</summary>
internal static class TemplateReader
{
    private const int Format = 1;
    private const int MostNotes = 8;

    /// <summary>The basis is null only for the built-in template, which gives every key.</summary>
    public static SheetTemplate Read(string toml, Func<string, byte[]>? readLogo, SheetTemplate? basis)
    {
        string[] keys = ["format", "company", "logo", "frame", "row", "layers", "datasheet", "tolerances", "notes", "cad"];
        var root = new TemplateTable(basis is null ? TomlText.ParseOwn(toml) : TomlText.Parse(toml), "", keys);
        var (tolerances, notes) = (root.Table("tolerances", "metric", "inch"), root.Table("notes", "layout", "sprocket", "installation"));
        root.Number("format", Format, Format);
        var (frame, datasheet) = (root.Table("frame", "binding_margin", "margin"), root.Table("datasheet", "accent", "footer"));
        return new SheetTemplate
        {
            Company = root.Text("company") ?? "",
            Logo = Logo(root, readLogo),
            UsesPaperSpace = Names.Key(root.Text("cad") ?? "any") switch
            {
                "any" => false,
                "autocad" => true,
                _ => throw root.Fault("cad", "\"any\" or \"autocad\""),
            },
            BindingMargin = frame.Number("binding_margin", 0, 30) ?? basis!.BindingMargin,
            Margin = frame.Number("margin", 0, 20) ?? basis!.Margin,
            TitleRows = root.Tables("row", 6, "cells") is { } rows ? Array.ConvertAll(rows, Cells) : basis!.TitleRows,
            Layers = Layers(root.Table("layers", Array.ConvertAll(Layer.All, layer => layer.Key)), basis),
            MetricTolerances = tolerances.Text("metric") is { Length: > 0 } standard ? standard : basis!.MetricTolerances,
            InchTolerances = tolerances.Texts("inch", most: 6) is { Length: > 0 } cells ? cells : basis!.InchTolerances,
            LayoutNotes = notes.Texts("layout", MostNotes) ?? [],
            SprocketNotes = notes.Texts("sprocket", MostNotes) ?? [],
            InstallationNotes = notes.Texts("installation", MostNotes) ?? [],
            Accent = datasheet.Text("accent") switch
            {
                null => basis!.Accent,
                ['#', .. { Length: 6 } digits]
                    when int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var rgb) => rgb,
                _ => throw datasheet.Fault("accent", "a colour such as \"#0B5394\""),
            },
            Footer = datasheet.Text("footer") ?? "",
        };
    }

    private static byte[]? Logo(TemplateTable root, Func<string, byte[]>? readLogo)
    {
        if (root.Text("logo") is not { Length: > 0 } path)
        {
            return null;
        }
        if (path.Any(char.IsControl))
        {
            throw new FormatException("logo: has a backslash, which between double quotes starts an escape. " + TomlText.BackslashAdvice);
        }
        var image = readLogo?.Invoke(path);
        return image is not null && PdfCanvas.CanShow(image) ? image : throw root.Fault("logo", "a PNG or JPEG file");
    }

    private static TitleCell[] Cells(TemplateTable row)
    {
        const double widest = 220;
        var cells = Array.ConvertAll(
            row.Tables("cells", 12, "field", "label", "text", "width", "text_height") ?? throw row.Fault("cells", "a list of cells"),
            Cell
        );
        return cells.Sum(cell => cell.Width) <= widest
            ? cells
            : throw row.Fault("cells", Invariant($"widths that add up to {widest} mm at most, to fit the smallest sheet"));
    }

    private static TitleCell Cell(TemplateTable cell)
    {
        var field = cell.Text("field") is { } name
            ? Array.Find(TitleCell.Fields, known => Names.Key(known) == Names.Key(name))
                ?? throw cell.Fault("field", "one of " + string.Join(", ", TitleCell.Fields))
            : null;
        return new TitleCell(
            field,
            cell.Text("label"),
            cell.Text("text") ?? "",
            cell.Number("width", field == "projection" ? 16 : 10, 220) ?? throw cell.Fault("width", "the cell's width in mm"),
            cell.Number("text_height", 2.5, 7) ?? 2.5
        );
    }

    private static Dictionary<Layer, LayerStyle> Layers(TemplateTable layers, SheetTemplate? basis)
    {
        var (styles, taken) = (
            new Dictionary<Layer, LayerStyle>(),
            new HashSet<string>(["0", "Defpoints"], StringComparer.OrdinalIgnoreCase)
        );
        foreach (var layer in Layer.All)
        {
            var table = layers.Table(layer.Key, "name", "colour");
            var name = table.Text("name") ?? basis!.StyleOf(layer).Name;
            // An office may have given one of our names to a layer of the first release, before there was a layer of that name.
            var isLater = Array.IndexOf(Layer.All, layer) > Array.IndexOf(Layer.All, Layer.Cut);
            name += isLater && table.Text("name") is null && taken.Contains(name) ? "-2" : "";
            if (
                name.Length is 0 or > 31
                || !name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '$' or '_' or '-')
                || !taken.Add(name)
            )
            {
                throw table.Fault("name", "a name that no other layer has, of at most 31 letters A to Z, digits, $, _ or -");
            }
            styles[layer] = new LayerStyle(name, (int?)table.Number("colour", 1, 255) ?? basis!.StyleOf(layer).Colour);
        }
        return styles;
    }
}

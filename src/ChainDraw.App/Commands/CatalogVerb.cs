using System.CommandLine;
using System.Text.Json;
using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Commands;

internal sealed class CatalogVerb()
    : Verb(
        "catalog",
        "List the chains, stock sprockets or applications, or export the tables.",
        "catalog chains RP4",
        "catalog sprockets TLB",
        "catalog applications pump",
        "catalog export -o out/catalog"
    )
{
    private sealed record Column<T>(string Key, Func<T, object?> Value);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var table = ChoiceOf(parsed, "TABLE", "chains", "sprockets", "applications", "export");
        if (table == "export")
        {
            if (parsed.GetValue<string>("--catalog") is { } own)
            {
                const string remedy = "Leave it out, and name the folder to write to with -o.";
                throw new Problem("--catalog", $"{Problem.Quote(own)} is not exported; only the built-in tables are. {remedy}");
            }
            if (parsed.GetValue<bool>("--json") || parsed.GetValue<string[]>("FILTER") is { Length: > 0 })
            {
                terminal.Tell("note", "\"catalog export\" writes every table whole, as CSV; a filter and --json do not apply to it.");
            }
            return Export(new OutputFolder(OutputOf(parsed), []), terminal);
        }
        if (parsed.GetValue<string>("--output") is not null)
        {
            terminal.Tell("note", "--output is only for \"catalog export\"; the rows are printed.");
        }
        var catalog = new OfficeFiles(parsed.GetValue<string>("--catalog"), null).Catalog;
        if (table == "applications" && !parsed.GetValue<bool>("--json"))
        {
            terminal.Tell("note", "the factor is silent chain's. Roller chain takes its own from the load; \"check\" shows the one used.");
        }
        return table switch
        {
            "chains" => List(
                parsed,
                terminal,
                catalog.Chains.Where(chain => chain.Strands == 1),
                new("part", chain => chain.SizeName),
                new("kind", chain => chain.Kind.Code()),
                new("series", chain => chain.Series),
                new("guide", chain => chain.GuideGrooves == 2 ? "double-centre" : chain.Guide?.Code()),
                new("pitch_mm", chain => chain.Pitch),
                new("nominal_width_mm", chain => chain.NominalWidth),
                new("overall_width_mm", chain => Math.Round(chain.OverallWidth, 2)),
                new("most_strands", chain => (double?)chain.MostStrands),
                new("breaking_load_kn", chain => chain.BreakingLoadKn),
                new("mass_kg_m", chain => chain.KilogramsPerMetre),
                new("rating", RatingOf)
            ),
            "sprockets" => List(
                parsed,
                terminal,
                catalog.Stock,
                new("part", stock => stock.Part),
                new("fits_chains", stock => string.Join(' ', stock.FitsChains)),
                new("teeth", stock => (double)stock.Teeth),
                new("outside_diameter_mm", stock => stock.OutsideDiameter),
                new("hub", stock => stock.Hub.ToString()),
                new("bushing", stock => stock.Bushing?.Part),
                new("min_bore_mm", stock => stock.SmallestBore),
                new("max_bore_mm", stock => stock.LargestBore),
                new("material", stock => MaterialOf(stock.Material))
            ),
            _ => List(
                parsed,
                terminal,
                catalog.Applications,
                new("application", application => application.Key),
                new("factor", application => application.Factor),
                new("description", application => application.Description),
                new("load", application => application.Factor is null ? null : ServiceFactor.LoadOf(application.Factor).Code())
            ),
        };
    }

    protected override void AddSymbols(Command command)
    {
        command.Arguments.Add(
            new Argument<string>("TABLE") { Arity = ArgumentArity.ZeroOrOne, Description = "chains, sprockets, applications or export" }
        );
        command.Arguments.Add(new Argument<string[]>("FILTER") { Description = "Words that a row's names must all contain" });
        command.Options.Add(Switch("--json", "Print the rows as JSON"));
        command.Options.Add(CatalogOption());
        command.Options.Add(OutputOption());
    }

    private static int List<T>(ParseResult parsed, Terminal terminal, IEnumerable<T> items, params Column<T>[] columns)
    {
        var words = (parsed.GetValue<string[]>("FILTER") ?? []).SelectMany(filter => filter.Split(' ')).Select(Names.Key).ToArray();
        var rows = items
            .Select(item => Array.ConvertAll(columns, column => column.Value(item)))
            .Where(row => words.All(word => row.OfType<string>().Any(text => Names.Key(text).Contains(word, StringComparison.Ordinal))))
            .ToList();
        if (parsed.GetValue<bool>("--json"))
        {
            terminal.Json(json => json.Objects(null, rows, row =>
            {
                foreach (var (column, cell) in columns.Zip(row))
                {
                    WriteCell(json, column.Key, cell);
                }
            }));
        }
        else if (rows.Count == 0)
        {
            terminal.Tell("note", "nothing in the catalog matches. Try fewer or shorter words.");
        }
        else
        {
            TextTable.Print(
                terminal,
                [
                    Array.ConvertAll(columns, column => column.Key),
                    .. rows.Select(row => Array.ConvertAll(row, cell => cell as string ?? Wording.English.Number((double?)cell, 4))),
                ]
            );
        }
        return 0;
    }

    private static string RatingOf(Chain chain) =>
        !chain.IsRated ? "none"
        : chain.Assumptions(RatingEdition.Classic).Any() ? "estimated"
        : "published";

    private static Utf8JsonWriter WriteCell(Utf8JsonWriter json, string key, object? cell) =>
        cell is string text ? json.Text(key, text) : json.Number(key, (double?)cell);

    private static int Export(OutputFolder folder, Terminal terminal)
    {
        var files = Array.ConvertAll(ChainCatalog.TableNames, table => new OutputFile(
            table + ".csv",
            BuiltInTables.Bytes(table)
        ));
        bool WasEdited(OutputFile file) =>
            File.Exists(folder.PathOf(file.Name))
            && !InputFile.Read(folder.PathOf(file.Name), Grid.MostMegabytes).SequenceEqual(file.Bytes);

        if (Array.Find(files, WasEdited) is { } edited)
        {
            throw new Problem(folder.PathOf(edited.Name), "holds a table of your own, which would be lost. Choose another folder with -o.");
        }
        folder.Write(files);
        Array.ForEach(files, file => terminal.Say(folder.PathOf(file.Name)));
        return 0;
    }

    private static string MaterialOf(Material material) =>
        material.IsCastIron ? "cast-iron"
        : material == Material.UnnamedSteel ? "steel"
        : "steel " + material.Grade;
}

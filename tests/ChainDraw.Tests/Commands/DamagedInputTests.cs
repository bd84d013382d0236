using System.IO.Compression;
using System.Text;
using ChainDraw.App.Input;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Roller;
using ChainDraw.Geometry.Silent;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.Tests.Commands;

/// <summary>Whatever a reader is given, the outcome is a result or a clear error: an exception that escapes fails the test.</summary>
public class DamagedInputTests : InFolder
{
    private const int Rounds = 250;

    private static readonly string[] Splinters =
    [
        "\"",
        "'",
        "[",
        "]",
        "{",
        "}",
        "=",
        ",",
        ";",
        ".",
        "\n",
        "\r",
        "\t",
        "\0",
        "-",
        "0",
        "9999999999999999999999",
        "1e308",
        "nan",
        "inf",
        "/",
        "\\",
        "\\ud800",
        "é",
        "\uFEFF",
        " ",
        "true",
        "½",
    ];

    private static byte[] Damage(byte[] original, Random random)
    {
        var bytes = original.ToList();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var (at, length) = (random.Next(bytes.Count + 1), random.Next(12));
            length = Min(length, bytes.Count - at);
            var digit = bytes.FindIndex(at, value => char.IsAsciiDigit((char)value));
            switch (random.Next(7))
            {
                case 0:
                    bytes.RemoveRange(at, length);
                    break;
                case 1:
                    bytes.InsertRange(random.Next(bytes.Count + 1), bytes.GetRange(at, length));
                    break;
                case 2:
                    bytes.InsertRange(at, Enumerable.Range(0, length).Select(_ => (byte)random.Next(256)));
                    break;
                case 3 or 4 when digit >= 0:
                    bytes[digit] = (byte)('0' + random.Next(10));
                    break;
                default:
                    bytes.InsertRange(at, Encoding.UTF8.GetBytes(random.OneOf(Splinters)));
                    break;
            }
        }
        return random.Next(25) == 0
            ? [.. bytes.Take(random.Next(bytes.Count + 1)).Select(value => random.Next(2) == 0 ? value : (byte)random.Next(256))]
            : [.. bytes];
    }

    private static void AssertOutcomes(Func<Random, Result> attempt)
    {
        var random = new Random(1);
        var results = Enumerable.Range(0, Rounds).Select(_ => attempt(random)).ToList();
        Assert.All(results, result =>
            Assert.True(result.Exit == 0 || (result.Exit is 1 or 2 && result.Error.Contains("error: ")), result.Error)
        );
        Assert.InRange(results.Count(result => result.Exit == 2), Rounds / 10, Rounds);
    }

    [Theory]
    [InlineData("examples/fan.toml")]
    [InlineData("examples/pump-stock.toml")]
    [InlineData("examples/conveyor-idler.toml")]
    [InlineData("examples/conveyor.json")]
    [InlineData("examples/drives.csv")]
    [InlineData("tests/ChainDraw.Tests/Data/drives.xlsx")]
    [InlineData("tests/ChainDraw.Tests/Data/office/list.xls")]
    [InlineData("tests/ChainDraw.Tests/Data/office/transposed.csv")]
    [InlineData("tests/ChainDraw.Tests/Data/office/units-row-above.csv")]
    public void A_damaged_drive_file_or_list(string sample) =>
        AssertOutcomes(random =>
            Draw(
                Save("a" + Path.GetExtension(sample), Damage(File.ReadAllBytes(Repo.PathOf(sample)), random)),
                "--only",
                "layout.dxf,json,toml,csv"
            )
        );

    [Fact]
    public void A_workbook_with_a_damaged_part() =>
        AssertOutcomes(random =>
        {
            File.Copy(Repo.TestFile("Data/drives.xlsx"), At("a.xlsx"), overwrite: true);
            using (var zip = ZipFile.Open(At("a.xlsx"), ZipArchiveMode.Update))
            {
                using var part = zip.GetEntry(
                        random.OneOf(
                            "xl/worksheets/sheet2.xml",
                            "xl/worksheets/sheet2.xml",
                            "xl/sharedStrings.xml",
                            "xl/styles.xml",
                            "xl/workbook.xml"
                        )
                    )
                    .Open();
                var bytes = new byte[part.Length];
                part.ReadExactly(bytes);
                part.SetLength(0);
                part.Write(Damage(bytes, random));
            }
            return Run("check", At("a.xlsx"));
        });

    [Fact]
    public void A_damaged_template() =>
        AssertOutcomes(random =>
            Draw(
                Repo.Example("fan.toml"),
                "--only",
                "layout.dxf,svg",
                "--template",
                Save("t.toml", Damage(File.ReadAllBytes(Repo.PathOf("templates/default.toml")), random))
            )
        );

    [Fact]
    public void A_damaged_catalog() =>
        AssertOutcomes(random =>
        {
            var table = random.OneOf(ChainCatalog.TableNames);
            var lines = System.Text.Encoding.UTF8.GetString(BuiltInTables.Bytes(table)).Split('\n');
            var row = Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(lines[random.Next(1, lines.Length - 1)]), random));
            var folder = Path.GetDirectoryName(Save($"{table}/{table}.csv", $"{lines[0]}\n{row}"));
            var part = row.Split(',')[0] + (table == SilentRows.StockTable ? "" : "-30");
            return table is SilentRows.ChainTable or RollerSize.Table or SilentRows.StockTable
                ? Run("sprocket", "--catalog", folder, "--only", "dxf", "-o", Out, "--", part)
                : Draw(Repo.Example("fan.toml"), "--only", "dxf", "--catalog", folder);
        });

    [Fact]
    public void Random_values_in_any_field() =>
        AssertOutcomes(random =>
            Draw([
                Repo.Example(random.OneOf("fan.toml", "conveyor-idler.toml", "pump-stock.toml")),
                "--only",
                "layout.dxf,installation.dxf,json",
                .. Enumerable
                    .Range(0, 2)
                    .Select(_ => random.OneOf(Fields.Drive))
                    .DistinctBy(field => field.Key)
                    .SelectMany(field =>
                        new[]
                        {
                            field.Flag,
                            random.Next(4) == 0 ? string.Concat(random.GetItems(Splinters, 3))
                            : field.Range is { } range
                                ? Invariant(
                                    $"{random.OneOf(range.Least, range.Most, Round(random.Between(range.Least, Min(range.Most, 150))))}"
                                )
                            : random.OneOf([.. field.Choices, "true"]),
                        }
                    ),
            ])
        );
}

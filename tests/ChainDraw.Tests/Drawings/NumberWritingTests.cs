using System.Globalization;
using System.Text.Json;
using ChainDraw.Export.Phrases;
using ChainDraw.Export.Reports;

namespace ChainDraw.Tests.Drawings;

/// <summary>Our quick writers of numbers and markup agree with the framework's.</summary>
public class NumberWritingTests
{
    [Fact]
    public void Decimals_are_written_as_the_framework_writes_them()
    {
        var random = new Random(18);
        for (var i = 0; i < 5000; i++)
        {
            var places = random.Next(9);
            var digits = random.NextInt64(-99_999_999, 99_999_999) / (long)Pow(10, random.Next(8));
            var exact = digits / (decimal)Pow(10, places);
            Assert.Equal(exact.ToString("0.########", CultureInfo.InvariantCulture), Decimals.Text((double)exact, places));
        }
    }

    [Fact]
    public void Markup_comes_back_whole_from_a_json_reader()
    {
        var random = new Random(18);
        for (var i = 0; i < 200; i++)
        {
            var markup = string.Concat(Enumerable.Range(0, i).Select(_ => random.OneOf("\"", "\\", "\n", "<a>", "é", "Ø", "–", "😀", "n")));
            using var read = JsonDocument.Parse(Json.Bytes(json => json.Object(null, () => json.Markup("svg", markup))));
            Assert.Equal(markup, read.RootElement.GetProperty("svg").GetString());
        }
    }
}

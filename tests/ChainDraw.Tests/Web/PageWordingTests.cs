using System.Text.RegularExpressions;
using ChainDraw.App.Input;
using ChainDraw.App.Problems;
using ChainDraw.App.Web;
using ChainDraw.Export.Phrases;

namespace ChainDraw.Tests.Web;

public class PageWordingTests
{
    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    [InlineData(Language.Italian)]
    [InlineData(Language.Portuguese)]
    public void Every_field_has_a_line_of_help(Language language)
    {
        var help = FormWords.Book("help", language);
        Assert.Equal(FormWords.Book("help", Language.English).Keys, help.Keys);
        Assert.Empty(Fields.Drive.Concat(Fields.Wheel).Select(field => field.Leaf.Replace('_', '-')).Except(help.Keys));
    }

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.French)]
    [InlineData(Language.Italian)]
    [InlineData(Language.Portuguese)]
    public void No_refusal_on_the_page_names_a_command(Language language)
    {
        var withCommands = PhraseBook.Refusals(language).Values.Where(phrase => phrase.Contains("chaindraw ")).ToList();
        withCommands.Add(PhraseBook.Input(language)["unknown-key"]);
        Assert.NotEmpty(withCommands);
        Assert.All(withCommands, phrase => Assert.DoesNotContain("chaindraw", Refusal.ForPage(new Problem("chain", phrase), language)));
    }

    [Theory]
    [InlineData("page")]
    [InlineData("help")]
    [InlineData("input")]
    [InlineData("refusals")]
    public void No_French_line_can_break_before_its_punctuation(string book) =>
        Assert.All(FormWords.Book(book, Language.French).Values, phrase => Assert.DoesNotMatch(" [:;?!]( |$)", phrase));

    [Fact]
    public void Every_phrase_that_the_page_names_exists()
    {
        var source = string.Concat(Directory.GetFiles(Repo.PathOf("src/ChainDraw.App/Web/Page")).Select(File.ReadAllText));
        var named = Regex.Matches(source, "(?:say\\(|data-phrase=|data-label=)\"([^\"]+)\"").Select(match => "ui." + match.Groups[1].Value);
        Assert.InRange(named.Count(), 60, 500);
        Assert.Empty(named.Except(PhraseBook.Open("page-en").Keys));
    }
}

namespace ChainDraw.Tests.Web;

public class FoldTests : InBrowser
{
    [Needs(Outside.Chromium)]
    public async Task A_section_at_the_foot_of_the_form_opens_in_view()
    {
        await Click("#fold-letterhead");
        await See("#company").ToBeInViewportAsync(new() { Ratio = 1 });
        await See("#choose-logo").ToBeInViewportAsync(new() { Ratio = 1 });
    }
}

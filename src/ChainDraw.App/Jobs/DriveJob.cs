using System.Text;
using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;
using ChainDraw.Geometry.Catalog;
using ChainDraw.Geometry.Parts;
using ChainDraw.Geometry.Requests;
using ChainDraw.Geometry.Selection;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Jobs;

/// <summary>One drive from its fields to its files. The commands, the lists, the web API and the plugins all go through here.</summary>
internal sealed class DriveJob(DriveInput input, ChainCatalog catalog, CancellationToken cancellation = default)
{
    public const string SelectedFile = Leftovers.SelectedFile;
    public const int DefaultTop = 10;
    public static readonly string[] SortKeys = ["practice", "mass", "size", "margin"];

    private Application? _understood;

    public DriveInput Input => input;
    public Wording Words => new(input.Options.Language, input.Options.Units);

    /// <summary>What was made of the user's words.</summary>
    public List<string> Notes => NotesAt(Place.Key);

    public List<string> NotesAt(Place place)
    {
        if (_understood is null)
        {
            return [];
        }
        var taken = ApplicationText.Of(_understood, input.Options.Language, place);
        return [Words.Say("application-taken", Problem.Quote(input.Request.Application!), taken)];
    }

    /// <summary>Given links overrule a centre distance, which must not happen in silence.</summary>
    public IEnumerable<string> NotesOn(Drive drive)
    {
        if (input.Request is { Links: { } links, CentreDistanceMm: { } asked }
            && Math.Abs(asked - drive.InstalledCentreDistanceMm ?? 0) > 2.5 * drive.Chain.Pitch)
        {
            yield return Words.Say("links-decide", asked, links);
        }
    }

    public List<Drive> Rank(int top, string sort = "practice")
    {
        var rankBy = Enum.Parse<RankBy>(sort, ignoreCase: true);
        List<Drive> Best() => DriveDesigner.Rank(Request(), catalog, rankBy, cancellation).Take(top).ToList();

        return Guard(Best);
    }

    /// <summary>The drive at a place in the ranking, counted from 1.</summary>
    public Drive Pick(int place, string sort = "practice") =>
        Rank(place, sort) is var ranking && ranking.Count == place
            ? ranking[^1]
            : throw Problem.Of("pick", "past-ranking", place, ranking.Count).In(input.Options.Language);

    public DrawingPackage Package(Drive drive) => new(drive, input.Options);

    public byte[] Selected(Drive drive) => Encoding.UTF8.GetBytes(DriveFileWriter.Selected(input, drive));

    public static string[] FileNames(DrawingPackage package) => [.. package.Files, SelectedFile];

    /// <summary>Renders in memory, so that a failure leaves nothing behind.</summary>
    public OutputFile[] Render(Drive drive, DrawingPackage package, string[] names, bool inParallel) =>
        Each(names, inParallel, name => new OutputFile(name, name == SelectedFile ? Selected(drive) : package.Render(name)));

    /// <summary>The same for files that go straight to a folder.</summary>
    public (string Name, Action<Stream> Write)[] Prepare(Drive drive, DrawingPackage package, string[] names, bool inParallel)
    {
        static Action<Stream> Writing(byte[] bytes) => stream => stream.Write(bytes);
        return Each(names, inParallel, name => (name, name == SelectedFile ? Writing(Selected(drive)) : package.Prepare(name)));
    }

    private T[] Each<T>(string[] names, bool inParallel, Func<string, T> make)
    {
        var made = new T[names.Length];
        void MakeAll(IEnumerable<string> some)
        {
            foreach (var name in some)
            {
                cancellation.ThrowIfCancellationRequested();
                made[Array.IndexOf(names, name)] = make(name);
            }
        }

        return Guard(() =>
        {
            // The PDFs take as long as all the rest, so they get the second core.
            var aside = inParallel && names.Length > 1 ? Array.FindAll(names, name => name.EndsWith(".pdf", StringComparison.Ordinal)) : [];
            var pdfs = aside.Length == 0 ? null : Task.Run(() => MakeAll(aside.Order(StringComparer.Ordinal)), cancellation);
            MakeAll(names.Except(aside));
            pdfs?.GetAwaiter().GetResult();
            return made;
        });
    }

    /// <summary>The request, with an application that is described in any of our languages named by its key.</summary>
    private DriveRequest Request()
    {
        var request = input.Request;
        if (request.Application is not { } typed)
        {
            return request;
        }
        try
        {
            var found = catalog.ApplicationNamed(typed, ApplicationNames.Of);
            if (Names.Key(found.Key) == Names.Key(typed))
            {
                return request;
            }
            _understood = ApplicationNames.IsExact(typed, found) ? null : found;
            return request with { Application = found.Key };
        }
        catch (DriveException unknown) when (request.Wheels.Count == 0)
        {
            throw DriveException.All([unknown, .. RequestCheck.Missing(request)]);
        }
    }

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (DriveException refusal)
        {
            throw Problem.Of(refusal, input.UnitsOf).In(input.Options.Language);
        }
    }
}

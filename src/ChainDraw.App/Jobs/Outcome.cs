using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export.Facts;
using ChainDraw.Export.Phrases;
using ChainDraw.Geometry;

namespace ChainDraw.App.Jobs;

/// <summary>What a command made of one drive: the drives that it found, the files that it wrote and what it has to say.</summary>
internal sealed record Outcome(DriveJob Job, List<Drive> Drives, List<string> Warnings)
{
    public List<string> Notes { get; init; } = [];

    /// <summary>What is printed last, and once for a whole list.</summary>
    public List<string> Advice { get; init; } = [];

    public IEnumerable<string> AllNotes => Job.Notes.Concat(Drives.Take(1).SelectMany(Job.NotesOn)).Concat(Notes);
    public string[] Written { get; init; } = [];

    /// <summary>The files, where they are kept in memory.</summary>
    public OutputFile[] Files { get; init; } = [];

    public static Outcome Of(DriveJob job, Drive drive, IEnumerable<Notice> warnings) => new(job, [drive], Describe(warnings, job.Words));

    public static List<string> Describe(IEnumerable<Notice> warnings, Wording words) =>
        [.. warnings.Select(warning => $"{words.Warning(warning)} [{warning.Code}]")];

    public static Problem Strict(List<string> warnings) =>
        Problem.Of("--strict", new Notice("strict-stop", string.Join(" ", warnings)), Problem.Impossible);

    public void Tell(Terminal terminal)
    {
        Warnings.ForEach(warning => terminal.Tell("warning", warning));
        AllNotes.ToList().ForEach(note => terminal.Tell("note", note));
    }

    /// <summary>One line that names the first drive.</summary>
    public string Headline()
    {
        var (drive, words) = (Drives[0], Job.Words);
        string Label(string key) => words["label." + key].ToLowerInvariant();

        List<string> parts =
        [
            words.About(drive.Chain).Name,
            words.Say("value.teeth-count", new DriveFacts(drive, words).Teeth),
            $"{words.Number(drive.Links, 0)} {Label("links")}",
        ];
        if (drive.InstalledCentreDistanceMm is { } centres)
        {
            parts.Add($"{Label("centre-distance")} {words.Length(centres)}");
        }
        var prefix = Job.Input.Options.Name is { } name ? name + ": " : "";
        var headline = prefix + string.Join(", ", parts);
        return drive.Warnings.Any(warning => warning.IsOverload) ? $"{words["head.overload"]}. {headline}" : headline;
    }
}

using ChainDraw.App.Problems;

namespace ChainDraw.App.Output;

internal sealed record OutputFile(string Name, byte[] Bytes);

/// <summary>
/// Writes each file beside its place and renames it, so that a kill or a full disk leaves the old file or the new one, whole.
/// </summary>
/// <param name="folder">Made when it is first written to.</param>
/// <param name="inputs">The files of this run that must never be overwritten.</param>
internal sealed class OutputFolder(string folder, IEnumerable<string> inputs)
{
    private readonly string[] _inputs = [.. inputs];

    private string RealFolder => field ??= RealPath(PathOf("."));
    private string[] RealInputs => field ??= Array.ConvertAll(_inputs, RealPath);

    public string PathOf(string name) => Path.Combine(folder, name);

    public bool IsInput(string name)
    {
        if (_inputs.Length == 0 || new FileInfo(PathOf(name)) is not { Exists: true } file)
        {
            return false;
        }
        var isPlain = file.Name == name && !file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        var real = isPlain ? Path.Combine(RealFolder, name) : RealPath(file.FullName);
        return RealInputs.Contains(real, OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
    }

    public void Write(IEnumerable<OutputFile> files) =>
        Write([.. files.Select(file => (file.Name, (Action<Stream>)(stream => stream.Write(file.Bytes))))]);

    /// <summary>No file is renamed into place until all are written.</summary>
    public void Write(params (string Name, Action<Stream> Write)[] files)
    {
        var (drafts, current) = (new List<string>(), folder);
        try
        {
            foreach (var (name, _) in files)
            {
                current = PathOf(name);
                CheckReplaceable(name);
            }
            foreach (var (name, write) in files)
            {
                drafts.Add(Drafts.PathFor(current = PathOf(name)));
                using var stream = Drafts.Create(drafts[^1]);
                write(stream);
            }
            Drafts.Together(() =>
            {
                for (var i = 0; i < files.Length; i++)
                {
                    if (!Drafts.Publish(drafts[i], current = PathOf(files[i].Name)))
                    {
                        throw Problem.Of(current, "output-locked");
                    }
                }
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Problem.Of(current, "output-failed", error.Message);
        }
        finally
        {
            drafts.ForEach(Drafts.Discard);
        }
    }

    public void CheckReplaceable(string name)
    {
        var path = PathOf(name);
        var file = new FileInfo(path);
        if (!file.Exists)
        {
            if (Directory.Exists(path))
            {
                throw Problem.Of(path, "output-is-folder");
            }
            return;
        }
        if (IsInput(name))
        {
            throw Problem.Of(path, "output-is-input");
        }
        if (file.IsReadOnly || (!OperatingSystem.IsWindows() && !file.UnixFileMode.HasFlag(UnixFileMode.UserWrite)))
        {
            throw Problem.Of(path, "output-read-only");
        }
        // A link is replaced, not followed, so its target's state does not matter.
        if (file.LinkTarget is null && !Drafts.Patiently(() => file.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose()))
        {
            throw Problem.Of(path, "output-locked");
        }
    }

    private static string RealPath(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }
        var real = Path.Combine(RealPath(parent), Path.GetFileName(full));
        return new FileInfo(real).LinkTarget is null ? real : RealPath(File.ResolveLinkTarget(real, returnFinalTarget: true)!.FullName);
    }
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace ChainDraw.App.Output;

/// <summary>The hidden files that outputs are written to before they take their names. None outlasts Ctrl+C.</summary>
internal static class Drafts
{
    private const int Tries = 10;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private static readonly ConcurrentDictionary<string, bool> Pending = new();

    /// <summary>Writers share it. A signal takes it alone and keeps it, so that nothing is begun while the process ends.</summary>
    private static readonly ReaderWriterLockSlim Gate = new();

    private static readonly PosixSignalRegistration[] Signals = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP],
        signal => PosixSignalRegistration.Create(signal, _ => DiscardAll())
    );

    public static string PathFor(string path)
    {
        var full = Path.GetFullPath(path);
        return Path.Combine(Path.GetDirectoryName(full)!, Invariant($".{Path.GetFileName(full)}.{Environment.ProcessId}.tmp"));
    }

    public static FileStream Create(string draft)
    {
        GC.KeepAlive(Signals);
        Gate.EnterReadLock();
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
            Pending[draft] = true;
            // Emptying a file, even a new one, makes ext4 write it out when it is closed.
            var mode = File.Exists(draft) ? FileMode.Create : FileMode.CreateNew;
            return new FileStream(draft, mode, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        }
        finally
        {
            Gate.ExitReadLock();
        }
    }

    /// <summary>Runs a drive's renames to their end, so that a signal does not leave half of two drives.</summary>
    public static void Together(Action renames)
    {
        Gate.EnterReadLock();
        try
        {
            renames();
        }
        finally
        {
            Gate.ExitReadLock();
        }
    }

    /// <summary>False when another program keeps either file.</summary>
    public static bool Publish(string draft, string path) =>
        Patiently(() => File.Move(draft, path, overwrite: true)) && Pending.TryRemove(draft, out _);

    /// <summary>On Windows a virus scanner, an indexer or a preview may hold a file for a moment. False when it is never let go.</summary>
    public static bool Patiently(Action use)
    {
        for (var attempt = 1; attempt <= Tries; attempt++)
        {
            try
            {
                use();
                return true;
            }
            catch (Exception error) when (IsHeld(error))
            {
                Thread.Sleep(Pause);
            }
        }
        return false;
    }

    public static void Discard(string draft)
    {
        try
        {
            if (Pending.TryRemove(draft, out _))
            {
                File.Delete(draft);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The fault that brought us here is the one worth reporting.
        }
    }

    /// <summary>Windows answers a rename over an open file with "access denied".</summary>
    private static bool IsHeld(Exception error)
    {
        const int sharingViolation = unchecked((int)0x80070020),
            lockViolation = unchecked((int)0x80070021),
            wouldBlockOnLinux = 11,
            wouldBlockOnMac = 35;
        return error is IOException { HResult: sharingViolation or lockViolation or wouldBlockOnLinux or wouldBlockOnMac }
            || (error is UnauthorizedAccessException && OperatingSystem.IsWindows());
    }

    private static void DiscardAll()
    {
        Gate.TryEnterWriteLock(TimeSpan.FromSeconds(3));
        foreach (var draft in Pending.Keys)
        {
            Discard(draft);
        }
    }
}

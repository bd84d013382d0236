using System.CommandLine;
using System.CommandLine.Invocation;
using ChainDraw.App.Input;
using ChainDraw.App.Output;
using ChainDraw.App.Problems;
using ChainDraw.Export;
using ChainDraw.Geometry.Tables;

namespace ChainDraw.App.Commands;

/// <summary>Parses the arguments, runs a command, and turns every problem into one message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        Verb[] verbs =
        [
            new DrawVerb(),
            new SelectVerb(),
            new CheckVerb(),
            new SprocketVerb(),
            new CatalogVerb(),
            new ServeVerb(),
            new PluginVerb(),
            new PlaceVerb(),
        ];
        var verb = Array.Find(verbs, known => known.Name.Equals(args.FirstOrDefault(), StringComparison.OrdinalIgnoreCase));
        var root = Root(verb, verbs, terminal);
        try
        {
            if (verb is null && args is [not ['-' or '/', ..] and var word, ..])
            {
                var guess = Names.Likely(word, verbs.Select(known => known.Name)) is { } likely ? $"Did you mean {likely}? " : "";
                throw new Problem("command", $"{Problem.Quote(word)} is not known. {guess}\"chaindraw --help\" lists them.");
            }
            return Run(root, verb, args is [] ? ["--help"] : args, terminal);
        }
        catch (Problem problem)
        {
            return Fail(problem.ByDefaultIn(LanguageOf(args)), terminal);
        }
        catch (IOException error)
        {
            // Every file is read and written under a guard of its own, so this is a full disk or a closed pipe behind the terminal.
            var detail = $"cannot be written. Check the free space where it goes. ({error.Message})";
            return Fail(new Problem("standard output", detail), terminal);
        }
    }

    /// <summary>The library's own root looks up its texts by reflection, which costs a short run a twentieth of its time.</summary>
    private static Command Root(Verb? verb, Verb[] verbs, Terminal terminal)
    {
        var help = new Option<bool>("--help", "-h", "/h", "-?", "/?")
        {
            Description = "Show help and usage information",
            Recursive = true,
            Arity = ArgumentArity.Zero,
            Action = new Help(terminal, verb?.FlagFields ?? [], verb?.Examples ?? [.. verbs.Select(known => known.Examples[0])]),
        };
        var root = new Command("chaindraw", "Selects silent and roller chain drives, and draws them.") { help };
        Array.ForEach(verb is null ? verbs : [verb], known => root.Subcommands.Add(known.Define()));
        if (verb is null)
        {
            root.Options.Add(new VersionOption());
        }

        return root;
    }

    private static int Run(Command root, Verb? verb, string[] args, Terminal terminal)
    {
        string[] arguments = verb is null ? args : [verb.Name, .. new Arguments(root.Subcommands[0], verb.FlagFields).Tidy(args[1..])];
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is ParseErrorAction)
        {
            throw new Problem("command line", $"{parsed.Errors[^1].Message} See \"chaindraw {verb?.Name} --help\".");
        }
        if (parsed.Action is not null)
        {
            return parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        if (arguments.Contains("--shapes") && !arguments.Contains("--json"))
        {
            terminal.Tell("note", "--shapes adds to what --json prints, and does nothing without it.");
        }
        return verb!.Run(parsed, terminal);
    }

    private static int Fail(Problem problem, Terminal terminal)
    {
        try
        {
            terminal.Tell("error", problem.Lines);
        }
        catch (IOException)
        {
            // With standard error full too, the exit code is all that is left.
        }
        return problem.ExitCode;
    }

    /// <summary>The language flag, found without the parser, which may be what failed.</summary>
    private static Language? LanguageOf(string[] args)
    {
        var words = args.SelectMany(argument => argument.Split('=', 2));
        var given = words.SkipWhile(word => !word.Equals("--language", StringComparison.OrdinalIgnoreCase)).ElementAtOrDefault(1);
        return new DriveFields().With([new(Fields.Find(Fields.Drive, "language")!, new Cell(given ?? ""))]).Language;
    }
}

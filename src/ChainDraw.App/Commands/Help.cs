using System.CommandLine;
using System.CommandLine.Invocation;
using ChainDraw.App.Input;
using ChainDraw.App.Output;

namespace ChainDraw.App.Commands;

/// <summary>The help of the program or of one command: what a first run needs, then the rest in groups, then examples.</summary>
internal sealed class Help(Terminal terminal, Field[] fields, string[] examples) : SynchronousCommandLineAction
{
    private const int NameWidth = 30;

    private static readonly string[] FirstKeys =
        ["power", "driver.speed", "driven.speed", "centre_distance", "application", "load", "driver.bore", "driven.bore", "bore"];

    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = parseResult.CommandResult.Command;
        var arguments = command.Arguments.Select(each => each.Arity.MinimumNumberOfValues > 0 ? $" <{each.Name}>" : $" [{each.Name}]");
        terminal.SayWrapped(command.Description ?? "");
        terminal.Say("");
        var name = command.Subcommands.Count > 0 ? "<command>" : command.Name;
        terminal.Say($"Usage: chaindraw {name}{string.Concat(arguments)} [options]");
        Section("Commands", command.Subcommands.Select(each => (each.Name, each.Description)));
        Section("Arguments", command.Arguments.Select(each => (each.Name, each.Description)));

        var options = command.Options.ToLookup(option => Array.Find(fields, field => field.Flag == option.Name));
        var first = FirstKeys.Select(key => Array.Find(fields, field => field.Key == key)).OfType<Field>().ToList();
        Section("A first run needs only these", first.SelectMany(field => options[field]).Select(Line));
        var inherited = parseResult.RootCommandResult.Command.Options.Where(option => option.Recursive);
        Section("Options", options[null].Union(inherited).Select(Line));
        foreach (var group in fields.Except(first).GroupBy(field => field.Group))
        {
            Section(TitleOf(group.Key), group.SelectMany(field => options[field]).Select(Line));
        }
        terminal.Say("");
        terminal.Say("Examples:");
        Array.ForEach(examples, example => terminal.Say("  chaindraw " + example));
        return 0;
    }

    private static string TitleOf(string group) =>
        group switch
        {
            "duty" => "The duty in other terms",
            "driver" => "The driver sprocket",
            "driven" => "The driven sprocket",
            "selection" => "The chain, and limits on its selection",
            "layout" => "Layout",
            "idler" => "The tensioner",
            "service" => "Service",
            "title" => "Title block and paper",
            "presentation" => "Units and language",
            _ => "Hub and chain",
        };

    private static (string, string?) Line(Option option)
    {
        var names = option.Aliases.Where(alias => alias.StartsWith('-')).OrderBy(alias => alias.Length).Append(option.Name);
        return (string.Join(", ", names) + (option.HelpName is { } value ? $" <{value}>" : ""), option.Description);
    }

    private void Section(string title, IEnumerable<(string Name, string? Description)> lines)
    {
        foreach (var (i, (name, description)) in lines.Index())
        {
            if (i == 0)
            {
                terminal.Say("");
                terminal.Say(title + ":");
            }
            var lead = $"  {name}  ";
            if (lead.Length > NameWidth)
            {
                terminal.Say(lead.TrimEnd());
                lead = "";
            }
            terminal.SayWrapped(description ?? "", lead.PadRight(NameWidth));
        }
    }
}

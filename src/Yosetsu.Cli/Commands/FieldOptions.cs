using System.CommandLine;
using Yosetsu.Fields;
using Yosetsu.Input;
using Yosetsu.Input.Binding;
using Yosetsu.Input.Describing;
using Yosetsu.Input.Documents;
using Yosetsu.Input.Files;

namespace Yosetsu.Cli.Commands;

internal static class FieldOptions
{
    public static string NameOf(string key) => "--" + key.Replace('_', '-');
}

/// <summary>Options made from field descriptions, so that they read and refuse as a joint file's keys do.</summary>
internal sealed class FieldOptions<T>
    where T : class
{
    private const int MostChoicesListed = 6;

    private readonly List<(Field Field, Option Option)> options = [];

    public FieldOptions(Subcommand owner, params string[] without)
    {
        foreach (var field in Shapes.Group(typeof(T)).Fields.ExceptBy(without, field => field.Key))
        {
            var option = OptionFor(field);
            option.Description = owner.Terminal.Say(HelpMessages.OfField(field.LabelWithUnit(), field.Help)).Trim();
            owner.Command.Add(option);
            options.Add((field, option));
        }
    }

    public T Bind(ParseResult parsed, params Entry[] others)
    {
        List<Entry> entries = [.. others];
        foreach (var (field, option) in options)
        {
            if (Typed(parsed, option) is { } text)
            {
                entries.Add(new(field.Key, new ScalarNode(text, new Place(option.Name))));
            }
        }

        var binder = new Binder(allowAuto: false, new DiskFiles(""));
        var given = new MapNode(entries, new Place(parsed.CommandResult.Command.Name));
        return binder.Bind<T>(given) ?? throw new InputException([.. binder.Errors.Select(NamedOnce)]);
    }

    /// <summary>An error whose place is its option need not name the key as well.</summary>
    private static InputError NamedOnce(InputError error) =>
        error.Place.File == FieldOptions.NameOf(error.Path) ? error with { Subject = Text.Empty } : error;

    private static Option OptionFor(Field field)
    {
        var name = FieldOptions.NameOf(field.Key);
        if (field.Default is false)
        {
            return new Option<bool>(name);
        }

        if (field.Shape is ChoiceShape { Options.Count: <= MostChoicesListed } choice)
        {
            return new Option<string>(name) { HelpName = choice.Keys().Replace(" ", "", StringComparison.Ordinal) };
        }

        return new Option<string>(name) { HelpName = "VALUE" };
    }

    /// <summary>Null for an option that was not given.</summary>
    private static string? Typed(ParseResult parsed, Option option)
    {
        if (option is Option<bool> flag)
        {
            return parsed.GetValue(flag) ? "true" : null;
        }

        return parsed.GetValue((Option<string>)option);
    }
}

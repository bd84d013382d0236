using ChainDraw.App.Input;
using ChainDraw.App.Problems;

namespace ChainDraw.App.Web;

/// <summary>A row of a list as the form's fields, faults and all, so that it can be changed or mended on the page.</summary>
internal static class RowForm
{
    /// <summary>Null where the row's cells cannot even be given to their fields.</summary>
    public static List<(string Key, string Text)>? Of(DriveList list, ListRow row)
    {
        try
        {
            var fields = list.FieldsOf(row);
            var values = DriveInput.Readable(fields);
            var texts =
                from given in fields.Cells
                where !given.Value.IsBlank
                let read = values.Text(given.Key.Key)
                select (given.Key.Key, string.IsNullOrEmpty(read) ? Faulty(given.Key, given.Value) : read);
            return [.. texts];
        }
        catch (Problem)
        {
            return null;
        }
    }

    /// <summary>What the list refused must not pass in the form, as a number whose unit is in doubt would.</summary>
    private static string Faulty(Field field, Cell cell)
    {
        var lacksUnit = cell.Display is [.., >= '0' and <= '9'];
        var text = lacksUnit ? $"{cell.Display} {cell.DefaultUnit?.Symbol}".TrimEnd() : cell.Display;
        return text.Length == 0 || FieldValue.Reads(field, new Cell(text)) ? $"{text} ?".TrimStart() : text;
    }
}

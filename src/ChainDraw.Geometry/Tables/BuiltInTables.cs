using System.Text;

namespace ChainDraw.Geometry.Tables;

/// <summary>The tables embedded in this library.</summary>
internal static class BuiltInTables
{
    public static byte[] Bytes(string table)
    {
        using var stream = typeof(BuiltInTables).Assembly.GetManifestResourceStream(table + ".csv")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string[] Columns(string table) => ColumnsOf(Bytes(table));

    public static List<CatalogRow> Rows(string table)
    {
        var bytes = Bytes(table);
        var (source, columns, number) = ($"built-in {table}.csv", ColumnsOf(bytes), 0);
        var rows = new List<CatalogRow>(bytes.AsSpan().Count((byte)'\n'));
        foreach (var range in bytes.AsSpan().Split((byte)'\n'))
        {
            if (++number > 1 && bytes.AsMemory(range).TrimEnd((byte)'\r') is { IsEmpty: false } line)
            {
                rows.Add(new CatalogRow(source, number, columns, line));
            }
        }

        return rows;
    }

    private static string[] ColumnsOf(byte[] bytes) =>
        Encoding.UTF8.GetString(bytes, 0, Array.IndexOf(bytes, (byte)'\n')).Trim().Split(',');
}

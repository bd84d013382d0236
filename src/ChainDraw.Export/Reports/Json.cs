using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace ChainDraw.Export.Reports;

/// <summary>Brief JSON writing, with null for what does not apply.</summary>
internal static class Json
{
    public static JsonWriterOptions Options { get; } =
        new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    public static byte[] Bytes(Action<Utf8JsonWriter> write)
    {
        using var stream = new MemoryStream();
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            write(json);
        }
        stream.WriteByte((byte)'\n');
        return stream.ToArray();
    }

    public static Utf8JsonWriter Number(this Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number + 0.0);
        }
        else
        {
            json.WriteNull(key);
        }
        return json;
    }

    public static Utf8JsonWriter Text(this Utf8JsonWriter json, string key, string? value)
    {
        json.WriteString(key, value);
        return json;
    }

    /// <summary>For an SVG, whose only control character is the line end. The writer's own escaping is several times slower.</summary>
    public static void Markup(this Utf8JsonWriter json, string key, string markup)
    {
        var escaped = markup.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal)
            .Replace("\n", "\\n", StringComparison.Ordinal);
        json.Key(key).WriteRawValue($"\"{escaped}\"");
    }

    public static Utf8JsonWriter Flag(this Utf8JsonWriter json, string key, bool value)
    {
        json.WriteBoolean(key, value);
        return json;
    }

    /// <summary>An object under a key, or as a value when the key is null.</summary>
    public static Utf8JsonWriter Object(this Utf8JsonWriter json, string? key, Action writeMembers)
    {
        json.Key(key).WriteStartObject();
        writeMembers();
        json.WriteEndObject();
        return json;
    }

    public static Utf8JsonWriter Array<T>(this Utf8JsonWriter json, string? key, IEnumerable<T> items, Action<T> writeItem)
    {
        json.Key(key).WriteStartArray();
        foreach (var item in items)
        {
            writeItem(item);
        }
        json.WriteEndArray();
        return json;
    }

    public static Utf8JsonWriter Objects<T>(this Utf8JsonWriter json, string? key, IEnumerable<T> items, Action<T> writeMembers) =>
        json.Array(key, items, item => json.Object(null, () => writeMembers(item)));

    private static Utf8JsonWriter Key(this Utf8JsonWriter json, string? key)
    {
        if (key is not null)
        {
            json.WritePropertyName(key);
        }
        return json;
    }
}

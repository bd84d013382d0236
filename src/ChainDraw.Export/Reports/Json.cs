using System.Buffers;
using System.Text;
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
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            write(json);
        }
        return [.. bytes.WrittenSpan, (byte)'\n'];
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
        // A sheet is a large object, and each copy of one brings a full collection nearer.
        var escaped = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(markup.Length) + 2);
        var (length, rest) = (1, 0);
        while (markup.AsSpan(rest).IndexOfAny('"', '\\', '\n') is >= 0 and var run)
        {
            length += Encoding.UTF8.GetBytes(markup.AsSpan(rest, run), escaped.AsSpan(length));
            escaped[length++] = (byte)'\\';
            escaped[length++] = (byte)(markup[rest + run] == '\n' ? 'n' : markup[rest + run]);
            rest += run + 1;
        }
        length += Encoding.UTF8.GetBytes(markup.AsSpan(rest), escaped.AsSpan(length));
        escaped[0] = escaped[length++] = (byte)'"';
        json.Key(key).WriteRawValue(escaped.AsSpan(0, length), skipInputValidation: true);
        ArrayPool<byte>.Shared.Return(escaped);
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

using System.Text;
using ChainDraw.App.Problems;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace ChainDraw.App.Web;

/// <summary>A request's body: alone, or as the part <c>body</c> of a form that adds a <c>company</c> and a <c>logo</c>.</summary>
internal sealed record Upload(byte[] Body, string? Company = null, byte[]? Logo = null)
{
    public static Upload None { get; } = new([]);

    /// <summary>For a list, the part that <see cref="ListEdits"/> reads.</summary>
    public byte[]? Edits { get; init; }

    public static bool IsForm(HttpRequest request) => request.GetMultipartBoundary().Length > 0;

    /// <summary>All in memory, where the framework's form reader would use a temporary file.</summary>
    public static async Task<Upload> Read(HttpRequest request, CancellationToken cancellation)
    {
        var whole = await Bytes(request.Body, cancellation);
        if (!IsForm(request))
        {
            return new Upload(whole);
        }
        try
        {
            var (reader, upload) = (new MultipartReader(request.GetMultipartBoundary(), new MemoryStream(whole)), None);
            while (await reader.ReadNextSectionAsync(cancellation) is { } part)
            {
                var name = HeaderUtilities.RemoveQuotes(part.GetContentDispositionHeader()?.Name ?? "").ToString();
                upload = upload.With(name, await Bytes(part.Body, cancellation));
            }
            return upload;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or ArgumentException)
        {
            throw new Problem("body", "is not a whole multipart form. Send the parts body, company and logo, or the body alone.");
        }
    }

    private Upload With(string part, byte[] bytes) =>
        part switch
        {
            "body" => this with { Body = bytes },
            "company" => this with { Company = Encoding.UTF8.GetString(bytes) },
            "logo" => this with { Logo = bytes },
            ListEdits.Part => this with { Edits = bytes },
            _ => throw new Problem("body", $"has a part named {Problem.Quote(part)}. Send only body, company and logo."),
        };

    private static async Task<byte[]> Bytes(Stream stream, CancellationToken cancellation)
    {
        using var copy = new MemoryStream();
        await stream.CopyToAsync(copy, cancellation);
        return copy.ToArray();
    }
}

using System.Text;
using System.Threading.RateLimiting;
using ChainDraw.App.Assets;
using ChainDraw.App.Problems;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace ChainDraw.App.Web;

/// <summary>Guards every request, and routes it to the page or the API.</summary>
internal sealed class Site(Api api) : IDisposable
{
    public const int QueueLength = 32;

    private readonly Dictionary<string, Reply> _pages = Resources
        .Names("page/")
        .ToDictionary(
            name => name == "index.html" ? "/" : "/" + name,
            name => Reply.File(name, Encoding.UTF8.GetBytes(Resources.Text("page/" + name)), download: false)
        );

    public ConcurrencyLimiter Workers { get; } =
        new(new ConcurrencyLimiterOptions { PermitLimit = Environment.ProcessorCount, QueueLimit = QueueLength });

    public async Task Answer(HttpContext context)
    {
        var path = context.Request.Path.Value ?? "";
        var (page, route) = (_pages.GetValueOrDefault(path), api.Find(path));
        try
        {
            var takesPost = route is not null && path != Api.FormPath;
            if ((Stranger(context) ?? Misdirected(context, exists: page is not null || route is not null, takesPost) ?? page) is { } reply)
            {
                await reply.Send(context);
                return;
            }
            await Serve(context, route!, takesPost);
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // The client has gone, so there is nobody to answer.
        }
    }

    public void Dispose() => Workers.Dispose();

    private static Reply? Stranger(HttpContext context)
    {
        var (host, origin) = (context.Request.Host, context.Request.Headers.Origin);
        // A foreign Host is how a web page reaches a local server by rebinding its own name.
        if (host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost") || (host.Port ?? 80) != context.Connection.LocalPort)
        {
            return Reply.Refusal(StatusCodes.Status403Forbidden, Refusal.Phrase(context.Request, "foreign-host"));
        }
        if (origin.Count > 0 && origin != "http://" + host.Value)
        {
            return Reply.Refusal(StatusCodes.Status403Forbidden, Refusal.Phrase(context.Request, "foreign-origin"));
        }
        return null;
    }

    private static Reply? Misdirected(HttpContext context, bool exists, bool takesPost)
    {
        if (!exists)
        {
            const string detail = "There is nothing at this address. The API is POST /api/select, /api/check and /api/draw.";
            return Reply.Refusal(StatusCodes.Status404NotFound, detail);
        }
        string[] methods = takesPost ? [HttpMethods.Post] : [HttpMethods.Get, HttpMethods.Head];
        if (methods.Contains(context.Request.Method))
        {
            return null;
        }
        context.Response.Headers.Allow = methods[0];
        return Reply.Refusal(StatusCodes.Status405MethodNotAllowed, $"This address takes {methods[0]}.");
    }

    private async Task Serve(HttpContext context, Route route, bool hasBody)
    {
        var call = new Call(Upload.None, context.Request.Query, context.RequestAborted);
        try
        {
            call.CheckQuery(route);
            if (!hasBody)
            {
                await route.Answer(call).Send(context);
                return;
            }
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = route.MostBytes(context.Request);
            var upload = await Upload.Read(context.Request, context.RequestAborted);
            if (upload.Edits is not null && !route.TakesEdits)
            {
                throw new Problem(ListEdits.Part, "is only for a list. Send only body, company and logo.");
            }
            await Work(context, route, call with { Upload = upload });
        }
        catch (BadHttpRequestException error)
        {
            var detail = Refusal.Phrase(context.Request, "body-too-large", route.MostMegabytes);
            await Reply.Refusal(error.StatusCode, detail, ["body"]).Send(context);
        }
        catch (Problem problem) when (!context.Response.HasStarted)
        {
            // A browser logs every 4xx as an error, and a half-typed field is not one.
            var refusal = Refusal.Of(problem, call.Language);
            await (call.IsQuiet ? refusal with { Status = StatusCodes.Status200OK } : refusal).Send(context);
        }
    }

    private async Task Work(HttpContext context, Route route, Call call)
    {
        using var turn = await Workers.AcquireAsync(1, context.RequestAborted);
        if (!turn.IsAcquired)
        {
            context.Response.Headers.RetryAfter = "1";
            await Reply.Refusal(StatusCodes.Status503ServiceUnavailable, "ChainDraw is busy. Try again in a moment.").Send(context);
            return;
        }
        // Its own thread leaves the pool free to notice dropped requests and to turn new ones away.
        // A streamed answer is written on it, within its turn; any other is sent once the turn is over.
        var sending = await Task.Factory.StartNew(
            () => route.Answer(call).Send(context),
            context.RequestAborted,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        turn.Dispose();
        await sending;
    }
}

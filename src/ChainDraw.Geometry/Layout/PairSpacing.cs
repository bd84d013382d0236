namespace ChainDraw.Geometry.Layout;

/// <summary>The links and the centre distances of a two-sprocket drive, or the fault that rules it out.</summary>
internal readonly record struct PairSpacing(int Links, double Installed, double Sag, string? Fault = null)
{
    public const string TooClose = "centres-too-close";
    public const string OutOfRange = "centres-range";
    public const double UsualPitchesApart = 40;

    /// <summary>Two for the take-up, and a half for rounding to whole links.</summary>
    private const double PitchesKept = 2.5;

    public static PairSpacing For(DriveRequest request, Pair pair)
    {
        var (stated, range) = (request.StatedCentres(pair.Pitch), request.CentreRange(pair.Pitch));
        // On adjustable centres, given links decide the distance.
        var distanceDecides = request.FixedCentres || request.Links is null;
        if (distanceDecides && (stated ?? range?.Most) is { } furthest && furthest < pair.Closest)
        {
            return new PairSpacing(0, 0, 0, TooClose);
        }
        if (request.FixedCentres && stated is { } distance)
        {
            return new PairSpacing(request.Links ?? Slack.EvenLinksFor(pair.Pitches(distance)), distance, Sag: 0);
        }

        var sagShare = request.FixedCentres || Slack.RunsTaut(request) ? 0 : Slack.SagShare;
        PairSpacing With(int links)
        {
            var installed = pair.Centres(links, sagShare);
            return new PairSpacing(links, installed, sagShare * installed, installed < pair.Closest ? "too-few-links" : null);
        }

        if (request.Links is { } given)
        {
            return With(given);
        }
        var spacing = With(2 * (int)Round(pair.Pitches(Wanted(request, pair)) / 2, MidpointRounding.AwayFromZero));
        var least = Max(pair.Closest, range?.Least ?? (stated is null ? pair.FullWrapCentres : 0));
        while (spacing.Installed < least)
        {
            spacing = With(spacing.Links + 2);
        }
        if (range is null || range.Holds(spacing.Installed))
        {
            return spacing;
        }
        var shorter = With(spacing.Links - 2);
        return shorter.Fault is null && range.Holds(shorter.Installed) ? shorter : spacing with { Fault = OutOfRange };
    }

    /// <summary>The distance to aim at. Where it is left open, that is 40 pitches, or more if the wrap or the sprockets need it.</summary>
    public static double Wanted(DriveRequest request, Pair pair)
    {
        const double pitchesOfDaylight = 4;
        var usual = Max(UsualPitchesApart * pair.Pitch, Max(pair.FullWrapCentres, pair.Closest + pitchesOfDaylight * pair.Pitch));
        var range = request.CentreRange(pair.Pitch);
        // A range may be the length of a slot, so its far end is left for the take-up.
        var kept = request.FixedCentres ? 0 : PitchesKept * pair.Pitch;
        return request.StatedCentres(pair.Pitch) ?? (range is null ? usual : Max(range.Least, Min(usual, range.Most - kept)));
    }
}

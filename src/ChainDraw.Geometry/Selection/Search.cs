using ChainDraw.Geometry.Drives;
using ChainDraw.Geometry.Layout;
using ChainDraw.Geometry.Parts;

namespace ChainDraw.Geometry.Selection;

/// <summary>
/// Ranks chains with every sensible small sprocket, best first. A candidate waits in the queue under a score that it cannot beat,
/// and is worked out further only when it reaches the front; so the first drive costs a few builds, not thousands.
/// </summary>
internal sealed class Search
{
    /// <summary>An unopened candidate stands for all of its line that have so many teeth or more.</summary>
    private enum Stage
    {
        Unopened,
        Rough,
        Screened,
    }

    private sealed record Candidate(Chain[] Line, int Width, int LeadTeeth, int?[] Teeth, Score Score, Stage Stage, Drive? Drive = null)
    {
        public Chain Chain => Line[Width];
    }

    /// <summary>Of two that score the same, the one with fewer teeth comes first, and then the one that came first.</summary>
    private readonly record struct Place(Score Score, int LeadTeeth, int Arrival) : IComparable<Place>
    {
        public int CompareTo(Place other) =>
            Score.Faults != other.Score.Faults ? Score.Faults - other.Score.Faults
            : Score.Weight != other.Score.Weight ? Score.Weight.CompareTo(other.Score.Weight)
            : LeadTeeth != other.LeadTeeth ? LeadTeeth - other.LeadTeeth
            : Arrival - other.Arrival;
    }

    private readonly PriorityQueue<Candidate, Place> _queue = new(initialCapacity: 256);
    private readonly Duty _duty;
    private readonly ToothCounts _counts;
    private readonly Obstacles _obstacles;
    private readonly CandidateFilter _filter;
    private readonly Scorer _scorer;
    private readonly ScoreBounds _bounds;
    private int _arrivals;

    public Search(Duty duty, RankBy rankBy, bool mustCarry = true)
    {
        _duty = duty;
        _counts = new ToothCounts(duty);
        _obstacles = new Obstacles(duty);
        _filter = new CandidateFilter(duty, _obstacles, mustCarry);
        _scorer = new Scorer(rankBy);
        _bounds = new ScoreBounds(duty, _scorer);
    }

    /// <summary>Why nothing was found, once the ranking has been read to its end.</summary>
    public DriveException Refusal() => _obstacles.Refusal();

    public IEnumerable<Drive> Rank(IEnumerable<Chain[]> lines, int mostOfOneLine = 1)
    {
        var offered = new Dictionary<Chain[], int>();
        foreach (var line in lines)
        {
            if (_duty.HasOffsetLink && line[0].OffsetLinkShare is null)
            {
                _obstacles.Met(Obstacle.OffsetLink);
                continue;
            }
            offered[line] = 0;
            var first = _counts.FirstLead(line[0]);
            QueueUnopened(line, first);
            if (AreFew(line, first))
            {
                QueueUnopened(line, line[0].AdvisedTeeth);
            }
        }
        while (_queue.TryDequeue(out var candidate, out _))
        {
            _duty.Cancellation.ThrowIfCancellationRequested();
            if (offered[candidate.Line] == mostOfOneLine)
            {
                continue;
            }
            if (candidate.Drive is null)
            {
                Advance(candidate);
                continue;
            }
            offered[candidate.Line]++;
            yield return candidate.Drive;
        }
    }

    private void QueueUnopened(Chain[] line, int leadTeeth)
    {
        var fewest = _counts.Fewest(leadTeeth);
        var floor = _bounds.Floor(line[0], fewest);
        var score = AreFew(line, leadTeeth) ? floor with { Faults = floor.Faults + 1 } : floor;
        Queue(new Candidate(line, 0, leadTeeth, fewest, score, Stage.Unopened));
    }

    /// <summary>The counts that are sure of a warning wait apart from the others, and so are seldom opened.</summary>
    private bool AreFew(Chain[] line, int leadTeeth) => _counts.AreOpen && LayoutAdvice.FewTeeth(line[0], leadTeeth);

    private void QueueNext(Chain[] line, int leadTeeth)
    {
        if (!_counts.HasMoreAfter(leadTeeth))
        {
            return;
        }
        var next = NextLead(line, leadTeeth);
        if (AreFew(line, next) == AreFew(line, leadTeeth))
        {
            QueueUnopened(line, next);
        }
    }

    private void QueueNarrowest(Chain[] line, int from, int leadTeeth)
    {
        for (var width = from; width < line.Length; width++)
        {
            if (IsFarTooWeak(line[width], leadTeeth))
            {
                continue;
            }
            var teeth = _counts.For(line[width], leadTeeth);
            if (_filter.Passes(line[width], teeth))
            {
                Queue(new Candidate(line, width, leadTeeth, teeth, _bounds.Rough(line[width], teeth), Stage.Rough));
                return;
            }
        }
    }

    /// <summary>Spares the look through the stock for a chain that no count within the speed tolerance can save.</summary>
    private bool IsFarTooWeak(Chain chain, int leadTeeth) => Shortfall(chain, leadTeeth) > 1;

    private double Shortfall(Chain chain, int leadTeeth) => _duty.HasAllTeeth ? 0 : _filter.Shortfall(chain, _counts.Nearest(leadTeeth));

    /// <summary>Leaps over the counts on which even the widest of a line must fail.</summary>
    private int NextLead(Chain[] line, int leadTeeth)
    {
        if (line[^1].SteepestGrowth is not { } exponent)
        {
            return leadTeeth + 1;
        }
        var fewest = leadTeeth * Pow(Shortfall(line[^1], leadTeeth), 1 / exponent);
        return (int)Clamp(fewest, leadTeeth + 1, ToothCounts.MostOnSmallSprocket);
    }

    private void Advance(Candidate candidate)
    {
        switch (candidate.Stage)
        {
            case Stage.Unopened:
                QueueNarrowest(candidate.Line, 0, candidate.LeadTeeth);
                QueueNext(candidate.Line, candidate.LeadTeeth);
                break;
            case Stage.Rough:
                QueueNarrowest(candidate.Line, candidate.Width + 1, candidate.LeadTeeth);
                Screen(candidate);
                break;
            default:
                Build(candidate);
                break;
        }
    }

    private void Screen(Candidate candidate)
    {
        var (chain, teeth) = (candidate.Chain, candidate.Teeth);
        if (_duty.IsList)
        {
            Queue(candidate with { Stage = Stage.Screened });
            return;
        }
        var pair = new Pair(chain, teeth[0]!.Value, teeth[1]!.Value);
        if (_filter.Spacing(chain, teeth, pair) is { } spacing)
        {
            Queue(candidate with { Score = _bounds.Close(chain, teeth, pair, spacing), Stage = Stage.Screened });
        }
    }

    private void Build(Candidate candidate)
    {
        try
        {
            var drive = DriveBuilder.Build(_duty, candidate.Chain, candidate.Teeth);
            Queue(candidate with { Score = _scorer.Of(drive), Drive = drive });
        }
        catch (DriveException refusal) when (!refusal.IsInputError)
        {
            _obstacles.Met(refusal);
        }
    }

    private void Queue(Candidate candidate) => _queue.Enqueue(candidate, new Place(candidate.Score, candidate.LeadTeeth, _arrivals++));
}

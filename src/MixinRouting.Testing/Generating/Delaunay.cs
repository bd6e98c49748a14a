namespace MixinRouting.Testing.Generating;

/// <summary>
/// Guibas and Stolfi's divide-and-conquer triangulation. The points are integers, so that both predicates are exact and
/// collinear or cocircular points need no special care. Each edge is two half-edges in opposite directions.
/// </summary>
internal sealed class Delaunay
{
    private const int Deleted = -1;

    private readonly (int X, int Y)[] _points;
    private readonly List<int> _origins = [];

    // The half-edges with one origin form a ring, counter-clockwise.
    private readonly List<int> _next = [];
    private readonly List<int> _previous = [];
    private readonly Stack<int> _free = [];

    private Delaunay((int X, int Y)[] points) => _points = points;

    /// <summary>The edges between distinct points that are sorted by X and then Y.</summary>
    public static (int First, int Second)[] EdgesOf((int X, int Y)[] points)
    {
        var mesh = new Delaunay(points);
        if (points.Length > 1)
        {
            mesh.Triangulate(0, points.Length);
        }

        return [.. from half in Enumerable.Range(0, mesh._origins.Count)
                   where mesh.Origin(half) < mesh.End(half)
                   select (mesh.Origin(half), mesh.End(half))];
    }

    private static int Twin(int half) => half ^ 1;

    private int Origin(int half) => _origins[half];

    private int End(int half) => _origins[Twin(half)];

    private int NextOnLeftFace(int half) => _previous[Twin(half)];

    private int PreviousOnRightFace(int half) => _next[Twin(half)];

    /// <summary>
    /// Returns the hull's half-edges out of the first point, counter-clockwise, and out of the last, clockwise.
    /// </summary>
    private (int Left, int Right) Triangulate(int start, int count)
    {
        if (count <= 3)
        {
            return TriangulateFew(start, count);
        }

        var (leftOuter, leftInner) = Triangulate(start, count / 2);
        var (rightInner, rightOuter) = Triangulate(start + (count / 2), count - (count / 2));

        // The inner half-edges move down the two hulls until their origins are the ends of the lower common tangent.
        while (true)
        {
            if (Turn(Origin(leftInner), End(leftInner), Origin(rightInner)) > 0)
            {
                leftInner = NextOnLeftFace(leftInner);
            }
            else if (IsRightOf(Origin(leftInner), rightInner))
            {
                rightInner = PreviousOnRightFace(rightInner);
            }
            else
            {
                break;
            }
        }

        int tangent = Connect(Twin(rightInner), leftInner);
        int left = Origin(leftInner) == Origin(leftOuter) ? Twin(tangent) : leftOuter;
        int right = Origin(rightInner) == Origin(rightOuter) ? tangent : rightOuter;
        Zip(tangent);
        return (left, right);
    }

    private (int Left, int Right) TriangulateFew(int start, int count)
    {
        int first = AddEdge(start, start + 1);
        if (count == 2)
        {
            return (first, Twin(first));
        }

        int second = AddEdge(start + 1, start + 2);
        Splice(Twin(first), second);
        long turn = Turn(start, start + 1, start + 2);
        int third = turn == 0 ? Deleted : Connect(second, first);
        return turn < 0 ? (Twin(third), third) : (first, Twin(second));
    }

    /// <summary>Joins two halves by edges like the rungs of a ladder, from their lower tangent upward.</summary>
    private void Zip(int rung)
    {
        while (true)
        {
            int left = Candidate(rung, _next[Twin(rung)], _next);
            int right = Candidate(rung, _previous[rung], _previous);
            bool hasLeft = IsRightOf(End(left), rung);
            bool hasRight = IsRightOf(End(right), rung);
            if (!hasLeft && !hasRight)
            {
                return;
            }

            bool takesRight = !hasLeft || (hasRight && IsInCircle(End(left), Origin(left), Origin(right), End(right)));
            rung = takesRight ? Connect(right, Twin(rung)) : Connect(Twin(rung), Twin(left));
        }
    }

    /// <summary>Deletes the edges at one end of the rung that fail the circle test, and returns the first that stays.</summary>
    private int Candidate(int rung, int half, List<int> ring)
    {
        if (IsRightOf(End(half), rung))
        {
            while (IsInCircle(End(rung), Origin(rung), End(half), End(ring[half])))
            {
                int following = ring[half];
                Splice(half, _previous[half]);
                Splice(Twin(half), _previous[Twin(half)]);
                _origins[half] = Deleted;
                _origins[Twin(half)] = Deleted;
                _free.Push(half);
                half = following;
            }
        }

        return half;
    }

    private int AddEdge(int origin, int end)
    {
        if (!_free.TryPop(out int half))
        {
            half = _origins.Count;
            _origins.AddRange(origin, end);
            _next.AddRange(half, half + 1);
            _previous.AddRange(half, half + 1);
        }

        _origins[half] = origin;
        _origins[Twin(half)] = end;
        return half;
    }

    private int Connect(int from, int to)
    {
        int half = AddEdge(End(from), Origin(to));
        Splice(half, NextOnLeftFace(from));
        Splice(Twin(half), to);
        return half;
    }

    /// <summary>Joins two rings, or parts one.</summary>
    private void Splice(int first, int second)
    {
        (_next[first], _next[second]) = (_next[second], _next[first]);
        _previous[_next[first]] = first;
        _previous[_next[second]] = second;
    }

    private bool IsRightOf(int point, int half) => Turn(Origin(half), End(half), point) < 0;

    /// <summary>Positive if the three points turn counter-clockwise.</summary>
    private long Turn(int first, int second, int third) => Cross(Offset(second, first), Offset(third, first));

    /// <summary>Whether a point lies inside the circle through three others, which go counter-clockwise.</summary>
    private bool IsInCircle(int first, int second, int third, int point)
    {
        var a = Offset(first, point);
        var b = Offset(second, point);
        var c = Offset(third, point);
        Int128 determinant = Math.BigMul(Square(a), Cross(b, c))
            + Math.BigMul(Square(b), Cross(c, a))
            + Math.BigMul(Square(c), Cross(a, b));
        return determinant > 0;
    }

    private (long X, long Y) Offset(int point, int from) =>
        (_points[point].X - _points[from].X, _points[point].Y - _points[from].Y);

    private static long Cross((long X, long Y) first, (long X, long Y) second) => (first.X * second.Y) - (first.Y * second.X);

    private static long Square((long X, long Y) offset) => (offset.X * offset.X) + (offset.Y * offset.Y);
}

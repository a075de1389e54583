namespace FuzzyNewsboy.Numerics;

/// <summary>
/// The broken line that never falls and is nearest to a function in least squares, by the active-set method. Neighbours
/// that would fall are tied to one height; the equations stay tridiagonal, so each round takes linear time.
/// </summary>
internal static class RisingFit
{
    /// <summary>The heights at the ends of the pieces. Of two neighbouring pieces, one may have no width.</summary>
    public static double[] Of(Piece[] pieces)
    {
        var (heights, tied) = (new double[pieces.Length + 1], new bool[pieces.Length]);
        for (var rounds = 0; rounds < 20 * heights.Length; rounds++)
        {
            var target = Solve(pieces, tied);
            if (FirstToFall(heights, target) is var (piece, share))
            {
                (heights, tied[piece]) = (Vectors.Lerp(heights, target, share), true);
                continue;
            }

            heights = target;
            if (WorstTie(pieces, tied, heights) is not { } tie)
                return heights;
            tied[tie] = false;
        }

        throw new AccuracyException("The nearest shape with straight sides could not be found.");
    }

    /// <summary>The best heights when each tied piece is level, by elimination along the runs of tied ends.</summary>
    private static double[] Solve(Piece[] pieces, bool[] tied)
    {
        var count = pieces.Length + 1;
        var (diagonal, load, heights) = (new double[count], new double[count], new double[count]);
        foreach (var (i, (width, atStart, atEnd)) in Enumerable.Range(0, pieces.Length).Zip(pieces))
        {
            (diagonal[i], load[i]) = (diagonal[i] + (tied[i] ? width : width / 3), load[i] + atStart);
            var factor = width / 6 / diagonal[i];
            (diagonal[i + 1], load[i + 1]) = tied[i]
                ? (diagonal[i], atEnd + load[i])
                : (width / 3 - factor * width / 6, atEnd - factor * load[i]);
        }

        heights[^1] = load[^1] / diagonal[^1];
        for (var i = pieces.Length - 1; i >= 0; i--)
            heights[i] = tied[i] ? heights[i + 1] : (load[i] - pieces[i].Width / 6 * heights[i + 1]) / diagonal[i];
        return heights;
    }

    /// <summary>The piece that first turns downwards on the way to the target, and at what share of the way.</summary>
    private static (int Piece, double Share)? FirstToFall(double[] heights, double[] target) =>
        (
            from i in Enumerable.Range(0, heights.Length - 1)
            let rise = Real.Plus(heights[i + 1] - heights[i])
            let fall = target[i] - target[i + 1]
            where fall > 0
            select ((int Piece, double Share)?)(i, rise / (rise + fall))
        ).MinBy(turn => turn?.Share);

    /// <summary>The tie whose release helps most: the one before which the line stands furthest above the function.</summary>
    private static int? WorstTie(Piece[] pieces, bool[] tied, double[] heights)
    {
        var (worst, most, before) = ((int?)null, 1e-13 * pieces.Sum(piece => Math.Abs(piece.AtStart + piece.AtEnd)), 0.0);
        foreach (var (i, (width, atStart, atEnd)) in Enumerable.Range(0, pieces.Length).Zip(pieces))
        {
            before += width * (2 * heights[i] + heights[i + 1]) / 6 - atStart;
            if (tied[i] && before > most)
                (worst, most) = (i, before);
            before += width * (heights[i] + 2 * heights[i + 1]) / 6 - atEnd;
        }

        return worst;
    }

    /// <summary>A piece's width, and the function's integral over it, split by the weights 1 − share and share.</summary>
    internal readonly record struct Piece(double Width, double AtStart, double AtEnd);
}

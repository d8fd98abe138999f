using Yosetsu.Numbers;
using static Yosetsu.Splices.SpliceMessages;

namespace Yosetsu.Splices;

/// <summary>
/// Finds the lightest pair of plates in the most usual proportions that pass. Each plate is tried with its largest
/// fillet, which then shrinks as far as it can.
/// </summary>
internal sealed class SpliceDesign(SpliceJoint joint, bool relievesWeb)
{
    private const long MostPairs = 200_000_000;
    private const long MostPlates = 2_000_000;

    private static readonly string[] TransferKeys = [SpliceTerms.EccentricRatioKey, SpliceTerms.AxialRatioKey];

    private readonly SpliceScreen screen = new(joint) { RelievesWeb = relievesWeb };

    private bool hasFlangePlateFitted;

    // The lightest pair that has passed
    private Pair? lightest;
    private double leastVolume = double.PositiveInfinity;

    // The failing pair that came nearest, which explains a design that is blocked
    private Pair? nearest;
    private double nearestRatio = double.PositiveInfinity;

    /// <summary>The web's own ratio under eccentric shear is advice, which never blocks a design.</summary>
    public static DesignResult Search(SpliceJoint joint)
    {
        var canRelieveWeb = joint.WebPlate is null && joint.Forces is null;
        if (canRelieveWeb && new SpliceDesign(joint, relievesWeb: true).Run() is { Joint: not null } relieved)
        {
            return relieved;
        }

        return new SpliceDesign(joint, relievesWeb: false).Run();
    }

    private static Text HeldBackBy(JointResult result)
    {
        if (result.Verdict != Verdict.Ok)
        {
            return DesignResult.Failures(result);
        }

        var ratios = TransferKeys.Select(key => $"{key} = {Digits.Ratio(result.Values[key])}");
        return Text.Same(string.Join(", ", ratios));
    }

    private DesignResult Run()
    {
        foreach (var proportions in Proportions.InTurn)
        {
            if (SearchWithin(proportions) is { } result)
            {
                return result;
            }
        }

        if (nearest is null)
        {
            return DesignResult.Blocked(NoPlateFits(hasFlangePlateFitted ? WebPart : FlangePart));
        }

        return Finish(nearest, isUsual: false);
    }

    /// <summary>Null if no pair passes.</summary>
    private DesignResult? SearchWithin(Proportions proportions)
    {
        var candidates = new PlateCandidates(joint.Member, joint.Stock, proportions);
        var flanges = Flanges(candidates);
        if (flanges.Count == 0)
        {
            return null;
        }

        hasFlangePlateFitted = true;
        var most = (int)Math.Min(MostPlates, MostPairs / flanges.Count);
        foreach (var family in WebFamilies(candidates))
        {
            var plates = family.Take(most + 1).ToList();
            if (plates.Count > most)
            {
                return DesignResult.Blocked(TooManyPlates);
            }

            var webs = plates.OrderBy(plate => plate.Volume).Select(screen.Prepare).ToArray();
            foreach (var flange in flanges)
            {
                TryFlange(candidates, flange, webs);
            }

            if (lightest is not null)
            {
                return Finish(Shrink(lightest), isUsual: proportions == Proportions.Usual);
            }
        }

        return null;
    }

    /// <summary>From the lightest.</summary>
    private List<Trial> Flanges(PlateCandidates candidates)
    {
        if (joint.FlangePlate is { } given)
        {
            return [Trial.Of(given)];
        }

        return [.. candidates.Flanges().OrderBy(plate => plate.Volume)];
    }

    /// <summary>Rectangles are tried only if no square passes.</summary>
    private IEnumerable<IEnumerable<Trial>> WebFamilies(PlateCandidates candidates)
    {
        if (joint.WebPlate is { } given)
        {
            yield return [Trial.Of(given)];
            yield break;
        }

        yield return candidates.WebSquares();
        yield return candidates.WebRectangles();
    }

    /// <summary>The webs come from the lightest, so the first that is too heavy ends the trial.</summary>
    private void TryFlange(PlateCandidates candidates, Trial flange, WebTrial[] webs)
    {
        var tension = screen.Tension(flange.Thickness);
        double[] lengths = joint.FlangePlate is null ? [.. candidates.FlangeLengths(flange)] : [flange.Along];
        var longest = flange with { Along = lengths[^1] };
        foreach (ref readonly var web in webs.AsSpan())
        {
            if (flange.Volume + web.Plate.Volume >= leastVolume)
            {
                return;
            }

            var ratio = screen.Ratio(longest, tension, web);
            if (Comparison.AtMost(ratio, 1))
            {
                TryLengths(flange, lengths, tension, web);
            }
            else if (ratio < nearestRatio)
            {
                nearest = new(longest, web.Plate);
                nearestRatio = ratio;
            }
        }
    }

    private void TryLengths(Trial flange, double[] lengths, double tension, in WebTrial web)
    {
        foreach (var length in lengths)
        {
            var trial = flange with { Along = length };
            var volume = trial.Volume + web.Plate.Volume;
            if (volume >= leastVolume)
            {
                return;
            }

            if (screen.Passes(trial, tension, web))
            {
                lightest = new(trial, web.Plate);
                leastVolume = volume;
            }
        }
    }

    private Pair Shrink(Pair pair)
    {
        var (flange, web) = pair;
        if (joint.FlangePlate is null)
        {
            var least = PlateCandidates.LeastWanted(flange.Thickness, joint.Member.Flange);
            while (flange.Size > least && Passes(flange.WithSmallerFillet(), web))
            {
                flange = flange.WithSmallerFillet();
            }
        }

        if (joint.WebPlate is null)
        {
            var least = PlateCandidates.LeastWanted(web.Thickness, joint.Member.Web);
            while (web.Size > least && Passes(flange, web.WithSmallerFillet()))
            {
                web = web.WithSmallerFillet();
            }
        }

        return new(flange, web);
    }

    private bool Passes(Trial flange, Trial web) =>
        screen.Passes(flange, screen.Tension(flange.Thickness), screen.Prepare(web));

    // The sheet has the last word, and also checks a plate that the user gave.
    private DesignResult Finish(Pair pair, bool isUsual)
    {
        var flange = pair.Flange.OnFlange();
        var web = pair.Web.OnWeb();
        var designed = joint with { FlangePlate = flange, WebPlate = web };
        var result = designed.CheckValid();
        var listing = PairListing(flange, web, web.IsSquare ? SquareShape : RectangleShape);
        var transfers = TransferKeys.All(key => Comparison.AtMost(result.Values[key], 1));
        if (result.Verdict != Verdict.Ok || !transfers)
        {
            return DesignResult.Blocked(NoPairPasses(listing, HeldBackBy(result)));
        }

        var kilograms = result.Values["plate_mass"];
        var metres = result.Values["weld_length"] / 1000;
        var summary = PairFound(listing, kilograms, metres);
        return isUsual
            ? DesignResult.Found(designed, summary)
            : DesignResult.Found(designed, summary, UnusualProportions);
    }

    private sealed record Pair(Trial Flange, Trial Web);
}

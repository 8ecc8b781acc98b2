package org.trendsweep.kernel.internal.indicator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trendsweep.kernel.internal.filter.Exponentials;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.filter.LinearFilter;
import org.trendsweep.kernel.internal.filter.SlidingSums;
import org.trendsweep.kernel.internal.filter.Term;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * Computes each of some filters once for a tile, as a line: its negated values on the tile's bars. Indicators are then sums
 * of a few lines. Once built, this is shared between threads.
 */
final class Lines {
    /** Lines that every tile has. */
    static final int ZERO = 0;

    static final int BAND = 1;

    /** Working space, for the recurrences and afterwards for the caller. */
    static final int SPARE = 2;

    private static final int SPARE_SUM = 3;
    private static final int FIRST_FILTER = 4;

    /** What a mix costs, in lags of the dense product. */
    private static final int MIX_COST = 5;

    /** Likewise a row of a group of sliding sums, on the pass back and on the pass forward. */
    private static final int BACK_COST = 8;

    private static final int FORWARD_COST = 16;

    /** A group of sliding sums, and the first of its lines. */
    private record Slide(SlidingSums sums, int first) {}

    /** The sum of three lines with their weights. A negative line stands for the levels at a lag; see {@link #lag}. */
    record Mix(int target, double a, int first, double b, int second, double c, int third) {}

    private final Map<LinearFilter, Integer> lineOf = new HashMap<>();
    private final List<Mix> mixes = new ArrayList<>();
    private final List<Slide> slides = new ArrayList<>();
    private final Exponentials exponentials;
    private int count = FIRST_FILTER;
    private int lags;

    Lines(List<List<Term>> indicators) {
        List<LinearFilter.Exponential> recursive = new ArrayList<>();
        Map<LinearFilter.Finite, List<LinearFilter.Finite>> byRecurrence = new LinkedHashMap<>();
        Set<LinearFilter> wanted = new LinkedHashSet<>();
        indicators.forEach(terms -> terms.forEach(term -> wanted.add(term.filter())));
        for (LinearFilter filter : wanted) {
            if (filter instanceof LinearFilter.Finite finite) {
                byRecurrence
                        .computeIfAbsent(finite.after(0), key -> new ArrayList<>())
                        .add(finite);
                lags = Math.max(lags, finite.steps());
            } else if (filter instanceof LinearFilter.Exponential exponential) {
                recursive.add(exponential);
                lineOf.put(filter, count++);
            }
        }
        exponentials = new Exponentials(recursive, LinearFilter.Exponential.ALL_PASS, 0);
        Map<SlidingSums.Shape, List<LinearFilter.Finite>> byShape = new LinkedHashMap<>();
        for (List<LinearFilter.Finite> filters : byRecurrence.values()) {
            filters.sort(Comparator.comparingInt(LinearFilter.Finite::steps));
            int stepped = stepped(filters);
            if (stepped > 0) {
                addSteps(filters.get(stepped - 1), wanted);
            }
            for (LinearFilter.Finite filter : filters.subList(stepped, filters.size())) {
                byShape.computeIfAbsent(SlidingSums.Shape.of(filter), key -> new ArrayList<>())
                        .add(filter);
            }
        }
        byShape.values().forEach(this::addSlides);
    }

    /** How many of one recurrence's filters, the shortest first, are cheaper to reach step by step than as sliding sums. */
    private static int stepped(List<LinearFilter.Finite> filters) {
        int best = filters.size();
        long least = (long) MIX_COST * filters.get(best - 1).steps();
        long sliding = 0;
        for (int first = filters.size() - 1; first >= 0 && canSlide(filters.get(first)); first--) {
            sliding += cost(SlidingSums.Shape.of(filters.get(first)));
            long cost = sliding
                    + (first == 0 ? 0 : (long) MIX_COST * filters.get(first - 1).steps());
            if (cost < least) {
                least = cost;
                best = first;
            }
        }
        return best;
    }

    private static boolean canSlide(LinearFilter.Finite filter) {
        return !filter.carried() && filter.steps() > 0;
    }

    private static long cost(SlidingSums.Shape shape) {
        return (long) BACK_COST * shape.steps() / shape.block() + FORWARD_COST;
    }

    private void addSlides(List<LinearFilter.Finite> filters) {
        for (int from = 0; from < filters.size(); from += SlidingSums.GROUP) {
            List<LinearFilter.Finite> group = filters.subList(from, Math.min(filters.size(), from + SlidingSums.GROUP));
            int first = reserve(SlidingSums.GROUP);
            slides.add(new Slide(new SlidingSums(group), first));
            for (int member = 0; member < group.size(); member++) {
                lineOf.put(group.get(member), first + member);
            }
        }
    }

    private static int lag(int bars) {
        return -1 - bars;
    }

    private void addSteps(LinearFilter.Finite last, Set<LinearFilter> wanted) {

        int u = ZERO;
        int v = ZERO;
        for (int step = 1; step <= last.steps(); step++) {
            int value = last.carried() ? SPARE_SUM : SPARE;
            if (wanted.contains(last.after(step))) {
                value = count++;
                lineOf.put(last.after(step), value);
            }
            int next = last.carried() ? SPARE : value;
            mixes.add(new Mix(next, last.decay(), u, 1, lag(step), -1, lag(last.changes() ? step - 1 : 0)));
            u = next;
            if (last.carried()) {
                mixes.add(new Mix(value, 1, v, 1, u, 0, ZERO));
                v = value;
            }
        }
    }

    /** Makes room for some more lines, and returns the first. */
    int reserve(int more) {
        count += more;
        return count - more;
    }

    /** The mixes that sum the terms and a multiple of the dead band into a line. Only the last writes to that line. */
    List<Mix> sum(List<Term> terms, double bands, int target) {
        List<Double> weights = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (Term term : terms) {
            weights.add(term.weight());
            lines.add(requireNonNull(lineOf.get(term.filter())));
        }
        if (bands != 0) {
            weights.add(bands);
            lines.add(BAND);
        }
        // The first mix takes three lines, and each further one takes its result and two more.
        while (lines.size() < 3 || lines.size() % 2 == 0) {
            weights.add(0.0);
            lines.add(ZERO);
        }
        List<Mix> sum = new ArrayList<>();
        for (int at = 1; at < lines.size(); at += 2) {
            sum.add(new Mix(
                    at + 2 == lines.size() ? target : SPARE,
                    at == 1 ? weights.get(0) : 1,
                    at == 1 ? lines.get(0) : SPARE,
                    weights.get(at),
                    lines.get(at),
                    weights.get(at + 1),
                    lines.get(at + 1)));
        }
        return sum;
    }

    /** What the finite filters cost for each bar, in lags of the dense product. */
    long cost() {
        return (long) MIX_COST * mixes.size()
                + slides.stream().mapToLong(slide -> cost(slide.sums.shape)).sum();
    }

    int count() {
        return count;
    }

    int lags() {
        return lags;
    }

    boolean isSequential() {
        return exponentials.count() > 0;
    }

    /** Where the buffer holds a line. */
    int index(int line, int lanes) {
        return line < 0 ? Scratch.lagged(-1 - line, lags, lanes) : Scratch.line(line, lags, lanes);
    }

    /** Runs the recursive filters up to the first signal. */
    void start(Levels levels, int lanes, Scratch scratch) {
        Arrays.fill(scratch.buffer, index(ZERO, lanes), index(BAND, lanes), 0);
        if (isSequential()) {
            exponentials.start(levels, lanes, scratch.filters);
            while (scratch.filters.next < levels.firstSignal) {
                advance(levels, lanes, scratch);
            }
        }
    }

    private void advance(Levels levels, int lanes, Scratch scratch) {
        int first = index(FIRST_FILTER, lanes);
        exponentials.advance(
                levels, lanes, scratch.filters, scratch.buffer, first, index(FIRST_FILTER + 1, lanes) - first);
    }

    /** Computes every filter's line for the tile that is packed in the scratch. */
    void compute(IndicatorKernel kernel, Levels levels, Scratch scratch) {
        int lanes = kernel.lanes();
        System.arraycopy(scratch.band, Tiles.ORIGIN, scratch.buffer, index(BAND, lanes), Tiles.ROWS * lanes);
        if (isSequential()) {
            advance(levels, lanes, scratch);
        }
        for (int group = 0; group < slides.size(); group++) {
            Slide slide = slides.get(group);
            kernel.slide(slide.sums, scratch.buffer, index(lag(0), lanes), index(slide.first, lanes));
        }
        for (int mix = 0; mix < mixes.size(); mix++) {
            run(mixes.get(mix), kernel, scratch);
        }
    }

    void run(Mix mix, IndicatorKernel kernel, Scratch scratch) {
        int lanes = kernel.lanes();
        kernel.mix(
                scratch.buffer,
                index(mix.target, lanes),
                mix.a,
                index(mix.first, lanes),
                mix.b,
                index(mix.second, lanes),
                mix.c,
                index(mix.third, lanes));
    }
}

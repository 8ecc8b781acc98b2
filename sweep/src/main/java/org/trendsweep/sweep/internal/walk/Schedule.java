package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import com.carrotsearch.hppc.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trendsweep.kernel.internal.returns.Score;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;

/**
 * When choices are made and traded, whether an asset makes them or the portfolio.
 *
 * @param window with its length in bars
 * @param refit the bars from one choice to the next
 * @param delay the extra bars that pass before a choice is traded
 */
public record Schedule(Window window, Objective objective, int refit, int delay) {
    /** One for each of a study's windows. Refuses two windows that come to the same bars. */
    static List<Schedule> of(Study study, Frequency frequency) {
        Set<Schedule> distinct = new LinkedHashSet<>();
        for (Window window : study.windows()) {
            if (!distinct.add(of(study, window, frequency))) {
                throw new BadInputException(mention("windows") + " names "
                        + window.inBars(frequency).text() + " twice, in bars and in years");
            }
        }
        return List.copyOf(distinct);
    }

    private static Schedule of(Study study, Window window, Frequency frequency) {
        return new Schedule(window.inBars(frequency), study.objective(), study.refit(), study.delay());
    }

    /** The fewest scored bars with which an asset can choose for itself in all of a study's windows. */
    public static int barsNeeded(Study study, Frequency frequency) {
        return study.windows().stream()
                .mapToInt(window -> of(study, window, frequency).barsNeeded())
                .max()
                .orElseThrow();
    }

    Criterion criterion() {
        return new Criterion(Score.valueOf(objective.name()), (int) window.length(), window.rolling());
    }

    /** The bar over which the first choice is traded. */
    int firstTraded() {
        return (int) window.length() + delay;
    }

    /** The fewest bars that leave 2 out of sample. */
    int barsNeeded() {
        return firstTraded() + 2;
    }

    /** What {@link #choose} gives where there is only one candidate. */
    Runs only(int bars) {
        return new Runs(new int[] {(int) window.length()}, new int[] {0}, bars + 1);
    }

    /** The leaders that are chosen, by the bar before which each choice is made. The last may be made after all the bars. */
    Runs choose(Choices leaders, int bars) {
        IntArrayList starts = new IntArrayList(128);
        IntArrayList chosen = new IntArrayList(128);
        int current = -1;
        for (int bar = (int) window.length(); bar <= bars; ) {
            if (leaders.at(bar) != current) {
                current = leaders.at(bar);
                starts.add(bar);
                chosen.add(current);
            }
            bar = refit == 1 ? leaders.nextChange(bar) : bar + refit;
        }
        return new Runs(starts.toArray(), chosen.toArray(), bars + 1);
    }
}

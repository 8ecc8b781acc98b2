package org.trendsweep.sweep.internal.walk;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.select.DenseSelection;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.portfolio.FixedLookbackPortfolios;
import org.trendsweep.sweep.internal.portfolio.Membership;

/** The lookbacks that the portfolio chose, for each set of candidates and each window, by the date on which each was chosen. */
public final class PortfolioChoices implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Window> windows;
    private final int dates;
    private final Runs[] runs;

    /** Walks forward, with windows that count the portfolio's bars of this frequency. */
    public PortfolioChoices(Study study, FixedLookbackPortfolios portfolios, Frequency frequency, Engine engine) {
        List<Schedule> schedules = Schedule.of(study, frequency);
        windows = schedules.stream().map(Schedule::window).toList();
        dates = portfolios.dates();
        for (Schedule schedule : schedules) {
            if (portfolios.bars() < schedule.barsNeeded()) {
                throw new BadInputException("too few bars: the portfolio has " + portfolios.bars()
                        + " after its warm-up, but needs " + schedule.barsNeeded() + " for "
                        + schedule.window().text()
                        + (study.delay() == 0 ? "" : ", " + mention("delay"))
                        + " and 2 bars out of sample; shorten " + mention("windows"));
            }
        }
        Plan plan = Plan.of(study);

        runs = new Runs[plan.choices().size() * windows.size()];
        engine.forEach(runs.length, path -> {
            Schedule schedule = schedules.get(path % windows.size());
            DenseSelection selection = new DenseSelection(schedule.criterion(), portfolios.bars());
            for (int strategy : plan.choices().get(path / windows.size()).places()) {
                selection.challenge(portfolios.returns(strategy));
            }
            Runs byBar = schedule.choose(selection.choices(), portfolios.bars());
            runs[path] = new Runs(
                    Arrays.stream(byBar.starts())
                            .map(bar -> portfolios.slot(bar - 1))
                            .toArray(),
                    byBar.chosen(),
                    dates);
        });
    }

    /** In bars. */
    List<Window> windows() {
        return windows;
    }

    /**
     * For each date of the calendar, an asset's first scored bar whose position is set late enough to use that date's choice.
     *
     * @param slots for each of the series' bars, the index of its date in the calendar
     * @param bars how many of them are scored
     */
    int[] firstBarsToKnow(int[] slots, int bars, int delay) {
        int[] firstBars = new int[dates];
        int firstClose = slots.length - bars - 1 - delay;
        for (int date = 0, bar = 0; date < dates; date++) {
            while (bar <= bars && Membership.lastKnownDate(slots, firstClose + bar) < date) {
                bar++;
            }
            firstBars[date] = bar;
        }
        return firstBars;
    }

    /** The choices among one of the plan's sets of candidates in one window, by date. */
    Runs runs(int candidates, int window) {
        return runs[candidates * windows.size() + window];
    }

    /**
     * The choice that an asset with a bar on every date follows over the bar on this date of the calendar. Paths are counted by
     * rule and then by window.
     */
    public Strategy followed(Study study, int path, int slot) {
        return Plan.of(study)
                .choices()
                .get(path / windows.size())
                .strategies()
                .get(runs[path].at(Math.max(runs[path].starts()[0], slot - 1 - study.delay())));
    }
}

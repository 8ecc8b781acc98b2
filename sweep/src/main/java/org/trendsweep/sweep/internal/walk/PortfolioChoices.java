package org.trendsweep.sweep.internal.walk;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.portfolio.StrategyPortfolios;

/** The lookbacks that the portfolio chose, for each set of candidates and each window, by the date on which each was chosen. */
public final class PortfolioChoices implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Window> windows;
    private final int dates;
    private final Runs[] runs;

    /** Walks forward, with windows that count the portfolio's bars of this frequency. */
    public PortfolioChoices(Study study, StrategyPortfolios portfolios, Frequency frequency, Engine engine) {
        windows = AssetSweep.inBars(study.windows(), frequency);
        dates = portfolios.dates();
        for (Window window : windows) {
            long needed = (long) window.length() + study.delay() + 2;
            if (portfolios.bars() < needed) {
                throw new BadInputException("too few bars: the portfolio has " + portfolios.bars()
                        + " after its warm-up, but needs " + needed + " for " + window.text()
                        + (study.delay() == 0 ? "" : ", " + mention("delay"))
                        + " and 2 bars out of sample; shorten " + mention("windows"));
            }
        }
        Plan plan = Plan.of(study);
        IdentityHashMap<Strategy, double[]> returns = new IdentityHashMap<>();
        for (int row = 0; row < plan.strategies().size(); row++) {
            returns.put(plan.strategies().get(row), portfolios.returns(row));
        }
        runs = new Runs[plan.choices().size() * windows.size()];
        engine.forEach(runs.length, path -> {
            Leaders leaders = new Leaders(portfolios.bars(), windows.get(path % windows.size()), study.objective());
            for (Strategy strategy : plan.choices().get(path / windows.size()).strategies()) {
                leaders.challenge(requireNonNull(returns.get(strategy)));
            }
            Runs byBar = leaders.runs(study.refit());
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

    int dates() {
        return dates;
    }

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

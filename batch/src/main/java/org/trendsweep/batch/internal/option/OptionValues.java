package org.trendsweep.batch.internal.option;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.batch.internal.backtest.Presentation;
import org.trendsweep.batch.internal.study.Extent;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;

/** The values that a front end has set so far. The entries of {@link OptionTable} write them. */
public final class OptionValues {
    final Consumer<String> warnings;
    final Study.Builder study = Study.builder();
    InputOptions input = InputOptions.DETECT;
    int top;
    boolean paths;
    boolean portfolioPaths = true;
    boolean portfolioOnly;
    boolean trades;
    String title = "";
    List<OutsideSeries> versus = List.of();
    boolean snoop;
    int resamples = SnoopOptions.DEFAULT.resamples();
    long seed = SnoopOptions.DEFAULT.seed();
    double blockLength = SnoopOptions.DEFAULT.blockLength();
    boolean equalRisk = SnoopOptions.DEFAULT.equalRisk();
    double level = SnoopOptions.DEFAULT.level();

    public OptionValues(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void set(String name, Object value) {
        OptionTable.OPTIONS.stream()
                .filter(entry -> entry.option().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no option called " + name))
                .setter()
                .accept(this, value);
    }

    public InputOptions input() {
        return input;
    }

    public Study study() {
        return study.build();
    }

    public JobSpec spec(JobKind kind, OptionNames names) {
        boolean snoops = snoop || kind == JobKind.SNOOP;
        boolean onlyPortfolio = snoops && portfolioOnly;
        Study built = onlyPortfolio ? study.portfolio(true).build() : study();
        SnoopOptions tests = new SnoopOptions(resamples, seed, blockLength, equalRisk, level);
        return new JobSpec(
                kind,
                built,
                snoops ? tests : null,
                new Extent(top, paths, portfolioPaths, onlyPortfolio, trades),
                new Presentation(title, versus),
                names);
    }

    public static int checkedTop(int strategies) {
        if (strategies < 1) {
            throw new BadInputException(mention("top") + " must be at least 1, not " + strategies);
        }
        return strategies;
    }
}

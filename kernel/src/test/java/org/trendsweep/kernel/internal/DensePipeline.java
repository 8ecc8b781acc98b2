package org.trendsweep.kernel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.trendsweep.kernel.internal.dense.Accounts;
import org.trendsweep.kernel.internal.dense.Execution;
import org.trendsweep.kernel.internal.dense.Scaling;
import org.trendsweep.kernel.internal.filter.Levels;
import org.trendsweep.kernel.internal.indicator.Crossovers;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.indicator.Scratch;
import org.trendsweep.kernel.internal.select.Choices;
import org.trendsweep.kernel.internal.select.ColumnSelection;
import org.trendsweep.kernel.internal.select.Criterion;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.kernel.internal.tile.Tiles;

/** Every stage of the dense evaluator on one made-up job: indicators, forecasts, trades and the choice. */
final class DensePipeline {
    private final List<Indicators> forms = Pipeline.plainForms().stream()
            .filter(form -> !(form instanceof Crossovers))
            .toList();

    /** For each strategy of each form, its changes of side, its last position and its two sums. */
    final double[][] totals =
            new double[forms.stream().mapToInt(Indicators::count).sum()][4];

    final Choices choices = new Choices();

    private final Kernel kernel;
    private final Criterion criterion;
    private final Levels levels;
    private final Scaling scaling;
    private final Execution execution;
    private final double buffer;
    private final double[] sizes;
    private final double[] gains = new double[Tiles.MAX_LANES];
    private final double[] changes = new double[Tiles.MAX_LANES];
    private final double[] room;
    private final double[] paid;
    private final Scratch scratch = new Scratch();
    private final Accounts accounts = new Accounts();
    private final ColumnSelection selection = new ColumnSelection();

    /** A plain job is long only and trades at the close. Any other has every option. */
    DensePipeline(Kernel kernel, int bars, Criterion criterion, boolean plain) {
        this.kernel = kernel;
        this.criterion = criterion;
        Random random = new Random(bars);
        double[] prices = new double[Pipeline.FIRST_SIGNAL + 1 + bars];
        Arrays.setAll(prices, bar -> bar == 0 ? 1000 : prices[bar - 1] + random.nextInt(5) - 2);
        levels = new Levels(prices, false, Pipeline.FIRST_SIGNAL);
        scaling = new Scaling(levels, random.doubles(bars + 1, 500, 900).toArray(), 2, plain ? 0 : -1);
        double[] premium = random.doubles(bars, -0.01, 0.01).toArray();
        execution = plain
                ? Execution.atClose(premium, 0.002, 0)
                : Execution.atOpen(
                        premium,
                        0.002,
                        1e-4,
                        premium,
                        random.doubles(bars, -0.01, 0.01).toArray());
        buffer = plain ? 0 : 0.1;
        sizes = random.doubles(bars + 1, 0.5, 2).toArray();
        Arrays.fill(gains, 2.5);
        room = new double[Tiles.ORIGIN + 2 * Columns.stride(bars + 1, kernel.lanes())];
        paid = new double[room.length];
        run();
    }

    void run() {
        selection.reset(criterion, execution.bars(), kernel.lanes());
        int first = 0;
        for (Indicators form : forms) {
            int offset = first;
            form.values(
                    kernel.indicators(),
                    levels,
                    execution.bars() + 1,
                    room,
                    2,
                    scratch,
                    values -> trade(values.renumbered(offset)));
            first += form.count();
        }
        selection.leaders().write(0, choices);
    }

    private void trade(Columns forecasts) {
        Columns returns = new Columns(paid, Tiles.ORIGIN, forecasts.lanes(), forecasts.first(), forecasts.count());
        Arrays.fill(accounts.held, 0);
        kernel.dense().scale(forecasts, gains, scaling, changes);
        kernel.dense().trade(forecasts, 0, execution.bars(), sizes, buffer, execution, returns, accounts);
        selection.challenge(kernel.select(), returns);
        for (int lane = 0; lane < forecasts.count(); lane++) {
            totals[forecasts.first() + lane] =
                    new double[] {changes[lane], accounts.held[lane], accounts.sums[lane], accounts.squares[lane]};
        }
    }
}

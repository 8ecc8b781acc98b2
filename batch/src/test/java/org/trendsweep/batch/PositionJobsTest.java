package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Select;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

/** Scaled, buffered and stopped positions in whole jobs. */
class PositionJobsTest extends Jobs {
    private static Study.Builder scaled(Select select) {
        return (select == Select.AVERAGE ? Study.builder().rules("mom,p-sma").lookbacks("1-6") : study())
                .select(select)
                .position(Position.SCALED)
                .volBars(10)
                .buffer(0.1)
                .shortSelling(true)
                .borrowCost(0.02);
    }

    @ParameterizedTest
    @EnumSource(Select.class)
    void aScaledStudyResumesToTheSameBytesButNotWithAnotherCap(Select select) throws IOException {
        run(job("whole").study(scaled(select).build()));
        interrupt(job("out").study(scaled(select).build()), 20, new IllegalStateException("killed"));
        assertThatThrownBy(() ->
                        run(job("out").study(scaled(select).cap(3).build()).resume(true)))
                .hasMessageContaining("cap has changed");
        run(job("out").study(scaled(select).build()).resume(true).build(), 3, done -> {});

        assertThat(notes).anyMatch(note -> note.startsWith("resuming after"));
        assertThat(contents("out")).containsKey("snoop.csv").isEqualTo(contents("whole"));
    }

    @Test
    void thePortfolioOfOneAssetIsThatAssetInItsGridAndItsSnoopingTest() {
        Panel one = Panel.of(List.of(RandomWalks.one(1, 400)));
        for (Study.Builder study :
                List.of(scaled(Select.ASSET), study().rules("mom:stop=1%").shortSelling(true))) {
            JobResult result =
                    run(everything(Job.builder(one)).study(study.portfolio(true).build()));

            assertThat(result.table("portfolio_grid").numbers("sharpe"))
                    .containsExactly(result.table("grid").numbers("sharpe"), within(1e-9));
            assertThat(result.table("portfolio_snoop").numbers("spa_p"))
                    .containsExactly(result.table("snoop").numbers("spa_p"), within(1e-9));
        }
    }

    @Test
    void theReportSaysHowPositionsAreHeld() {
        assertThat(run(Job.builder(input).study(scaled(Select.ASSET).build())).report())
                .contains("before a cap of 2", "no trade within 10% of the size", "borrowing at 2% a year");
    }
}

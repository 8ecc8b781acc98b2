package org.trendsweep.batch.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.table.MemoryTables;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class PanelStudyTest {
    @Test
    void everyAssetIsBuiltOnce() throws IOException {
        int[] builds = new int[150];
        SeriesAssets series = new SeriesAssets(RandomWalks.of(builds.length, 90));
        AssetSource counting = new AssetSource() {
            @Override
            public int size() {
                return series.size();
            }

            @Override
            public synchronized Asset asset(int index) {
                builds[index]++;
                return series.asset(index);
            }

            @Override
            public long rows(int index) {
                return series.rows(index);
            }

            @Override
            public List<String> readings() {
                return List.of();
            }

            @Override
            public List<String> warnings() {
                return List.of();
            }
        };
        JobSpec spec = new JobSpec(JobKind.RUN, Study.builder().rules("mom").build(), null, 0, false, OptionNames.JAVA);
        try (Engine engine = Engine.create(2, KernelMode.SCALAR);
                PanelStudy study = new PanelStudy(
                        spec, counting, new JobContext(engine, engine, (done, total) -> {}, OptionNames.JAVA))) {
            PanelTotals totals = study.newTotals(null);
            study.sweep(totals, new MemoryTables(study.tables(), totals), () -> {});
            assertThat(totals.studied()).hasSize(builds.length);
        }
        assertThat(builds).containsOnly(1);
    }
}

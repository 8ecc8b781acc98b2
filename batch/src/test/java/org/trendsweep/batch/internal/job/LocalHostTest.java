package org.trendsweep.batch.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.internal.pass.PanelStudy;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.MemoryTables;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.bench.RandomWalks;

class LocalHostTest {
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
        Study asked = Study.builder().rules("mom").portfolio(true).build();
        JobSpec spec = new JobSpec(JobKind.RUN, asked);
        try (Engine engine = Engine.create(2, KernelMode.SCALAR)) {
            JobContext context = new JobContext(engine, engine, (done, total) -> {}, OptionNames.JAVA);
            try (LocalHost host = new LocalHost(spec, counting, context)) {
                PanelStudy study = host.survey();
                SettledJob job = study.settle(engine);
                PanelTotals totals = new PanelTotals(job, builds.length, null);
                new LocalResults(host, job, totals, new MemoryTables(study.tables(), totals), context).study(() -> {});
                assertThat(totals.studied()).hasSize(builds.length);
            }
        }
        assertThat(builds).containsOnly(1);
    }
}

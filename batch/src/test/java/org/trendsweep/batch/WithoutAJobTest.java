package org.trendsweep.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;

class WithoutAJobTest {
    /** Monthly returns of +10%, -10%, +10%, -10% and +20%. */
    private static final DataTable.Column GOOD =
            new DataTable.Numbers("good", new double[] {100, 110, 99, 108.9, 98.01, 117.612});

    private static final DataTable.Column BAD = new DataTable.Numbers("bad", new double[] {5, 6, -1, 7, 8, 9});

    private final Panel panel = load(GOOD, BAD);
    private final List<String> warnings = new ArrayList<>();

    private static Panel load(DataTable.Column... assets) {
        List<DataTable.Column> columns = new ArrayList<>();
        columns.add(new DataTable.Texts(
                "date",
                IntStream.rangeClosed(1, 6)
                        .mapToObj(month -> "2024-0" + month + "-28")
                        .toList()));
        columns.addAll(List.of(assets));
        return Panel.loader(new DataTable("prices", columns), InputOptions.DETECT.with(InputOption.VALUES, "prices"))
                .load();
    }

    private Descriptions describe() {
        return Descriptions.of(panel, InputOptions.DETECT, OptionNames.JAVA, "the inspection", warnings::add);
    }

    @AfterEach
    void closePanel() {
        panel.close();
    }

    @Test
    void anInspectionOutlivesItsPanel() {
        Inspection found = Inspection.of(panel);
        panel.close();
        assertThat(found.text("the JSON")).contains("2024-01-28", "117.612", "skipped bad: ");
    }

    @Test
    void anInspectionNeedsAReadableAsset() {
        try (Panel unreadable = load(BAD)) {
            assertThatThrownBy(() -> Inspection.of(unreadable))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("line 4");
        }
    }

    @Test
    void anUnreadableAssetIsNotDescribed() {
        assertThat(describe().byAsset())
                .containsOnlyKeys("good")
                .allSatisfy((name, own) -> assertThat(own.get(0).mean()).isCloseTo(12 * 0.2 / 5, within(1e-12)));
        assertThat(warnings).anyMatch(warning -> warning.startsWith("skipped bad: "));
    }

    @Test
    void anInterruptStopsTheDescribing() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(this::describe).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aTraceStartsWithItsWarmUp() {
        TraceTable table = Tracer.builder(RuleFiles.strategy("mom@1"))
                .shortSelling(true)
                .warmUp(true)
                .build(new JobOptions(warnings::add))
                .follow(panel, "good");
        assertThat(table.dates()).hasSize(5).startsWith("2024-02-28");
        double[] positions = table.numbers().getOrDefault("position", new double[0]);
        assertThat(positions[0]).isNaN();
        assertThat(positions).endsWith(1, -1, 1, -1);
    }
}

package org.trendsweep.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.anatomy.Trace;

/** What a {@link Tracer} found, with a row for each bar. */
public final class TraceTable {
    private final Series series;
    private final List<Trace.Step> steps;
    private final List<InputWarning> warnings;

    TraceTable(Series series, List<Trace.Step> steps, List<InputWarning> warnings) {
        this.series = series;
        this.steps = steps;
        this.warnings = warnings;
    }

    /** In ISO form, or the rows' numbers if the input has no dates. */
    public List<String> dates() {
        return steps.stream().map(step -> series.date(step.bar())).toList();
    }

    /** The other columns by name, in their order, with NaN for an empty cell. The arrays are copies. */
    public Map<String, double[]> numbers() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("price", column(step -> series.price(step.bar())));
        columns.put("indicator", column(Trace.Step::indicator));
        columns.put("position", column(Trace.Step::position));
        columns.put("market_return", column(step -> series.totalReturn(step.bar())));
        columns.put("risk_free", column(step -> series.riskFree(step.bar())));
        columns.put("strategy_return", column(Trace.Step::strategyReturn));
        return columns;
    }

    private double[] column(ToDoubleFunction<Trace.Step> cell) {
        return steps.stream().mapToDouble(cell).toArray();
    }

    /** Those about whole files, and then the asset's. */
    public List<InputWarning> warnings() {
        return warnings;
    }
}

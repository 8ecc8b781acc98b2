package org.trendsweep.batch.internal.folder;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Objective;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.Mentions;

/** Migrates the options in a checkpoint of format 1, which holds them as they were typed, defaults included. */
final class TypedOptions {
    private final Map<String, String> typed;

    private TypedOptions(Map<String, String> typed) {
        this.typed = typed;
    }

    static Map<String, String> toCanonical(Map<String, String> typed) {
        try {
            Map<String, String> canonical = new TypedOptions(typed).canonical();
            // The weights were just read again, but it is those of the checkpoint that must match the new run's.
            canonical.computeIfPresent(CanonicalOptions.WEIGHTS, typed::getOrDefault);
            return canonical;
        } catch (BadInputException e) {
            throw Checkpoint.refusal("its options no longer hold: " + Mentions.marked(e));
        }
    }

    private Map<String, String> canonical() {
        JobKind kind = switch (get("command")) {
            case "grid" -> JobKind.GRID;
            case "snoop" -> JobKind.SNOOP;
            default -> JobKind.RUN;
        };
        boolean snoops = kind == JobKind.SNOOP || isOn("snoop");
        int top = Integer.parseInt(typed.getOrDefault("top", "0"));
        InputOptions input = InputOptions.DETECT;
        for (InputOption option : InputOption.values()) {
            input = input.with(option, typed.get(CanonicalOptions.key(option)));
        }
        return CanonicalOptions.of(
                new JobSpec(kind, study(kind), snoops ? snoop() : null, top, isOn("paths"), OptionNames.JAVA),
                input,
                TableFormat.valueOf(get("format").toUpperCase(Locale.ROOT)));
    }

    private Study study(JobKind kind) {
        Study.Builder study = Study.builder()
                .rules(RuleFiles.rules(get("rules")))
                .lookbacks(get("lookbacks"))
                .cost(Quantities.rate(get("cost")).orElseThrow())
                .delay(Integer.parseInt(get("delay")))
                .shortSelling(isOn("short"));
        if (typed.containsKey("from")) {
            study.from(Quantities.firstDay(get("from")));
        }
        if (kind == JobKind.RUN) {
            if (typed.containsKey("windows")) {
                study.windows(get("windows"));
            }
            study.objective(Objective.valueOf(get("objective").toUpperCase(Locale.ROOT)))
                    .refit(Integer.parseInt(get("refit")))
                    .acrossRules(isOn("across-rules"));
        }
        return study.build();
    }

    private SnoopOptions snoop() {
        return new SnoopOptions(
                Integer.parseInt(get("resamples")),
                Long.parseLong(get("seed")),
                Double.parseDouble(get("block-length")),
                get("compare").equals("risk"),
                Double.parseDouble(get("level")));
    }

    private String get(String name) {
        return requireNonNull(typed.get(name), name);
    }

    private boolean isOn(String name) {
        return "true".equals(typed.get(name));
    }
}

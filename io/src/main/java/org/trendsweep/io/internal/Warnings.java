package org.trendsweep.io.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.Mentions;

/** Warnings as the texts that the public API gives. Each keeps its kind, by which a job groups and orders them. */
public final class Warnings extends AbstractList<String> implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<Warning> all = new ArrayList<>(0);

    /** The warnings behind some texts. Those that were not made here have no particular kind. */
    public static List<Warning> behind(List<String> texts) {
        return texts instanceof Warnings known
                ? Collections.unmodifiableList(known.all)
                : texts.stream()
                        .map(text -> new Warning(Concern.OTHER, "", text))
                        .toList();
    }

    public Warnings warn(Concern concern, String message) {
        all.add(new Warning(concern, "", message));
        return this;
    }

    public Warnings include(List<String> others) {
        all.addAll(behind(others));
        return this;
    }

    /** Adds the warnings about one file. */
    public void include(String file, List<String> others) {
        behind(others).forEach(warning -> all.add(warning.about(file)));
    }

    /** Spells the options that the messages mention. */
    public Warnings spell(OptionNames names) {
        for (int at = 0; at < all.size(); at++) {
            Warning warning = all.get(at);
            all.set(at, new Warning(warning.concern(), warning.subject(), Mentions.spell(warning.message(), names)));
        }
        return this;
    }

    @Override
    public String get(int index) {
        return all.get(index).text();
    }

    @Override
    public int size() {
        return all.size();
    }
}

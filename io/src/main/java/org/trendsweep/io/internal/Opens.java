package org.trendsweep.io.internal;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;

/** Whether opens are to be read, and the refusal of an input that has none. */
public final class Opens {
    private Opens() {}

    public static boolean areWanted(InputOptions options) {
        return options.get(InputOption.EXECUTE).filter("open"::equals).isPresent();
    }

    /** Whether the asset has an open at which a position could be traded. None is traded on the first bar. */
    public static boolean areIn(Asset asset) {
        return asset.series()
                .filter(series -> IntStream.range(1, series.size()).anyMatch(bar -> !Double.isNaN(series.open(bar))))
                .isPresent();
    }

    /**
     * The error for an input in which no asset has opens.
     *
     * @param example one of its valid assets
     * @param headings the names of the columns in that asset's table
     */
    public static BadInputException refusal(Asset example, List<String> headings) {
        List<String> names =
                headings.stream().filter(name -> !name.isBlank()).distinct().toList();
        String cause = Warnings.behind(example.warnings()).stream()
                .filter(warning -> warning.concern() == Concern.OPENS)
                .map(warning -> "no open can be used: " + warning.message())
                .findFirst()
                .orElse("no column holds opens beside a close that is adjusted as they are");
        return new BadInputException(mention(InputOption.EXECUTE) + " open needs opens, but in " + example.file() + " "
                + cause + ". "
                + (names.isEmpty() ? "The columns have no names" : "The columns are " + Words.list(names, 20))
                + "; give " + mention(InputOption.OPEN_COLUMN) + ", or leave out " + mention(InputOption.EXECUTE));
    }
}

package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Dates that are bare numbers. */
class NumeralDatesTest extends Reading {
    private void assertReads(List<LocalDate> days, Function<LocalDate, Object> spelling, String flags)
            throws IOException {
        Series series = series(table("close", days.stream().map(spelling).toList(), row -> 100 + row), flags);
        assertThat(IntStream.range(0, series.size()).mapToObj(bar -> Times.date(series.time(bar))))
                .containsExactlyElementsOf(days.stream().sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"yyMMdd,2010-08-04", "yyMMdd,2020-01-02", "yyMMdd,1999-12-01", "ddMMyy,2010-08-04", "MMddyy,2010-08-04"
    })
    void sixDigitsAreReadInTheOrderThatIsEven(String pattern, String first) throws IOException {
        assertReads(workingDays(first, 60), DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format, "");
    }

    @Test
    void leadingZerosMayBeLost() throws IOException {
        assertReads(
                workingDays("2005-01-04", 60),
                day -> day.getYear() % 100 * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth(),
                "");
    }

    @Test
    void monthsStayMonths() throws IOException {
        assertReads(monthEnds(12), day -> day.getYear() * 100 + day.getMonthValue(), "");
    }

    @ParameterizedTest
    @CsvSource({
        "1950-01-03,1",
        "1969-12-01,1",
        "1970-01-01,1",
        "1976-01-02,1",
        "1950-01-03,1000",
        "1970-01-05,1000",
        "1971-01-04,1000",
        "1976-01-02,1000",
        "1972-01-03,1000000",
        "1960-01-04,1000000000",
        "2020-01-02,1000"
    })
    void earlyUnixTimesAreReadInTheirColumnsUnit(String first, long perSecond) throws IOException {
        assertReads(workingDays(first, 40), day -> day.toEpochDay() * 86_400 * perSecond, "");
    }

    @Test
    void aColumnThatFallsKeepsItsUnitDownToEarlyTimes() throws IOException {
        assertReads(
                IntStream.range(0, 900)
                        .mapToObj(month -> LocalDate.of(2035, 1, 1).minusMonths(month))
                        .toList(),
                day -> day.toEpochDay() * 86_400_000,
                "");
    }
}

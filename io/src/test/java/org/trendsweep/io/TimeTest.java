package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Gaps, changes of spacing, weekends and last bars. */
class TimeTest extends Reading {
    private Series rising(List<?> dates, String flags) throws IOException {
        return series(table("close", dates, row -> 1000 + row), flags);
    }

    private static List<Object> join(List<?> first, List<?> second) {
        return Stream.<Object>concat(first.stream(), second.stream()).toList();
    }

    private static List<LocalDateTime> session(String first, int days, int minutes) {
        return workingDays(first, days).stream()
                .flatMap(day -> IntStream.range(0, 360 / minutes)
                        .mapToObj(bar -> day.atTime(10, 0).plusMinutes((long) bar * minutes)))
                .toList();
    }

    @Test
    void aLongGapIsNamedAndAHolidayIsNot() throws IOException {
        rising(join(workingDays("2020-01-06", 20), workingDays("2020-02-12", 20)), "");
        assertThat(warnings).isEmpty();
        rising(join(monthEnds(12), monthEnds(36).subList(24, 36)), "");
        assertThat(warnings).singleElement().asString().contains("missing", "2019-12-31 and 2021-01-31");
    }

    @Test
    void monthsThenDaysAreStudiedAsMonths() throws IOException {
        Series series = rising(join(monthEnds(12), workingDays("2020-01-01", 65)), "");
        assertThat(series.frequency()).isEqualTo(Frequency.MONTHLY);
        // January to March 2020 have 23, 20 and 22 working days.
        assertThat(series.prices()).hasSize(15).endsWith(1011, 1034, 1054, 1076);
        assertThat(warnings).singleElement().asString().contains("spacing changes", "monthly from 2019-01-31");
    }

    @Test
    void daysThenHoursAreStudiedAsDaysAndHoursThenMinutesAsHours() throws IOException {
        List<LocalDateTime> days = workingDays("2020-01-06", 20).stream()
                .map(LocalDate::atStartOfDay)
                .toList();
        Series daily = rising(join(days, session("2020-02-03", 10, 60)), "");
        assertThat(daily.frequency()).isEqualTo(Frequency.DAILY);
        assertThat(daily.prices()).hasSize(30).endsWith(1073, 1079);
        assertThat(rising(join(session("2020-01-06", 10, 60), session("2020-01-20", 5, 5)), "")
                        .prices())
                .hasSize(90);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("spacing changes"));
    }

    @Test
    void askingForTheWiderSpacingNeedsNoWarning() throws IOException {
        assertThat(rising(join(monthEnds(12), workingDays("2020-01-01", 65)), "--frequency monthly")
                        .size())
                .isEqualTo(15);
        assertThat(rising(session("2020-01-06", 30, 5), "").size()).isEqualTo(30 * 72);
        assertThat(warnings).isEmpty();
    }

    @Test
    void weekendsThatRepeatFridayAreDroppedAndRealOnesKept() throws IOException {
        List<LocalDate> days =
                LocalDate.of(2023, 1, 2).datesUntil(LocalDate.of(2023, 3, 13)).toList();
        assertThat(rising(days, "").size()).isEqualTo(70);
        assertThat(warnings).isEmpty();
        Series filled = series(table("close", days, row -> 1000 + row / 7 * 5 + Math.min(row % 7, 4)), "");
        assertThat(filled.frequency()).isEqualTo(Frequency.DAILY);
        assertThat(filled.prices())
                .containsExactly(IntStream.range(1000, 1050).asDoubleStream().toArray());
        assertThat(series(table("return", days, row -> row % 7 > 4 ? 0 : 0.001 * (row % 2 * 2 - 1)), "")
                        .size())
                .isEqualTo(51);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("20 weekend rows"));
    }

    @ParameterizedTest
    @CsvSource({"2020-01-03,true", "2020-01-24,true", "2020-01-29,false", "2020-01-31,false"})
    void aLiveQuoteAfterMonthEndsIsPartial(String last, boolean partial) throws IOException {
        rising(join(monthEnds(12), List.of(last)), "");
        assertThat(warnings).hasSize(partial ? 1 : 0).allMatch(warning -> warning.contains(last + ", is partial"));
    }

    @Test
    void aLiveQuoteAfterWeeksIsPartial() throws IOException {
        rising(List.of("2020-01-03", "2020-01-10", "2020-01-17", "2020-01-24", "2020-01-28"), "");
        assertThat(warnings).singleElement().asString().contains("partial", "4 days");
    }

    @ParameterizedTest
    @CsvSource({"-04:00,-05:00", "' -0400',' -0500'", "' EDT',' EST'", "+02,+01"})
    void offsetsTellTheRepeatedHourApart(String summer, String winter) throws IOException {
        List<String> times = Stream.of(
                        "02:00:00" + winter,
                        "01:30:00" + winter,
                        "01:00:00" + winter,
                        "01:30:00" + summer,
                        "01:00:00" + summer,
                        "00:30:00" + summer)
                .map(time -> "2023-11-05 " + time)
                .toList();
        Series series = rising(times, "");
        assertThat(series.prices()).containsExactly(1005, 1004, 1003, 1002, 1001, 1000);
        assertThat(Times.format(series.time(5))).isEqualTo("2023-11-05T02:00");
        assertThat(warnings).isEmpty();
    }

    @Test
    void filesOfOneAssetAreJoinedThoughOnlyOneHasOffsets() throws IOException {
        file("a.csv", "time,ticker,close|2023-11-03 10:00+01:00,A,100|2023-11-03 11:00+01:00,A,101");
        file("b.csv", "time,ticker,close|2023-11-03 12:00,A,102|2023-11-03 13:00,A,103");
        assertThat(read(folder, InputOptions.DETECT).get(0).require().prices()).containsExactly(100, 101, 102, 103);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-2", "0", "#DIV/0!"})
    void fromCanStartAfterBadPrices(String bad) throws IOException {
        String text = table("close", monthEnds(24), row -> row == 2 ? bad : 100 + row);
        assertThat(series(text, "--from 2020").prices()).hasSize(21).startsWith(103);
        assertThat(warnings).singleElement().asString().contains("3 rows up to 2019-03-31");
        assertThatThrownBy(() -> series(text, "--from 2019-03")).hasMessageContaining("line 4");
    }

    @Test
    void fromCanStartAfterTheWiderBars() throws IOException {
        Series series = rising(join(monthEnds(12), workingDays("2020-01-01", 65)), "--from 2020-02");
        assertThat(series.frequency()).isEqualTo(Frequency.DAILY);
        assertThat(series.prices()).hasSize(66).startsWith(1011);
    }

    @Test
    void twoValuesForADateBeforeTheStartCostOnlyTheRowsUpToIt() throws IOException {
        String text = table("close", monthEnds(24), row -> 100 + row) + "|2019-03-31,7";
        assertThat(series(text, "--from 2020").date(0)).isEqualTo("2019-04-30");
        assertThat(warnings).singleElement().asString().contains("left out 3 rows up to 2019-03-31", "two different");
        assertThatThrownBy(() -> series(text, "--from 2019-03"))
                .hasMessageContaining("two different values for 2019-03-31");
    }

    private static List<LocalDate> daysOn(String weekdays, String from, String until) {
        return LocalDate.parse(from)
                .datesUntil(LocalDate.parse(until))
                .filter(day -> weekdays.contains("" + day.getDayOfWeek().getValue()))
                .toList();
    }

    private String weekEnds(List<?> stamps) throws IOException {
        Series weekly = series(table("close", stamps, row -> 100 + row), "--frequency weekly");
        return IntStream.range(0, weekly.size())
                .mapToObj(bar ->
                        "" + LocalDate.parse(weekly.date(bar)).getDayOfWeek().getValue())
                .collect(Collectors.joining());
    }

    /** Monday is 1. The span ends just after each market's own week does. */
    @ParameterizedTest
    @CsvSource({
        "12345, 2024-03-02, 5",
        "71234, 2024-03-01, 4",
        "67123, 2024-02-29, 3",
        "123456, 2024-03-03, 6",
        "1234567, 2024-03-04, 7",
        "712345, 2024-03-02, 5"
    })
    void aWeekEndsAtTheMarketsOwnWeekend(String weekdays, String until, String last) throws IOException {
        List<LocalDate> days = daysOn(weekdays, "2024-01-06", until);
        assertThat(weekEnds(days)).matches(last + "{8,9}");
        assertThat(weekEnds(days.stream()
                        .flatMap(day -> Stream.of(day + " 19:00", day + " 20:00"))
                        .toList()))
                .matches(last + "{8,9}");
        assertThat(warnings).isEmpty();
        weekEnds(days.subList(0, days.size() - 1));
        assertThat(warnings).singleElement().asString().contains("the last week is partial");
    }

    @Test
    void weeklyClosesStayApartOnAnyDay() throws IOException {
        assertThat(weekEnds(
                        List.of("2024-01-06", "2024-01-13", "2024-01-20", "2024-01-27", "2024-02-03", "2024-02-09")))
                .isEqualTo("666665");
    }

    @Test
    void aMarketMayChangeItsWeekend() throws IOException {
        List<LocalDate> days = new ArrayList<>(daysOn("71234", "2021-11-07", "2022-01-01"));
        days.addAll(daysOn("12345", "2022-01-01", "2022-02-01"));
        assertThat(weekEnds(days)).isEqualTo("44444444" + "5555" + "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"123456", "1234", "135"})
    void aYearOfCashEarnsItsRateOnAnyCalendar(String weekdays) throws IOException {
        Series series = series(
                table("close", daysOn(weekdays, "2018-01-01", "2022-01-04"), row -> 100 + row), "--risk-free 5%");
        double growth =
                Arrays.stream(scored(series, series::riskFree)).map(Math::log1p).sum();
        assertThat(growth / 4).isCloseTo(0.05, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({"15, true", "0.1, true", "2.5, true", "1.3, false"})
    void aLeapAcrossAGapIsNamed(double factor, boolean named) throws IOException {
        List<LocalDate> days = new ArrayList<>(workingDays("2020-01-06", 100));
        days.addAll(workingDays("2021-01-04", 100));
        Random random = new Random(1);
        series(table("close", days, row -> (100 + 0.7 * random.nextGaussian()) * (row < 100 ? 1 : factor)), "");
        assertThat(warnings.stream().anyMatch(warning -> warning.matches("the price goes from .* on 2021-01-04.*")))
                .isEqualTo(named);
    }
}

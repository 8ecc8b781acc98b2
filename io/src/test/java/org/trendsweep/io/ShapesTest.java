package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that do not have a row for each date with the date in one cell. */
class ShapesTest extends Reading {
    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
        Year,Month,Close|1999,5,10|1999,6,11 > a price 2 1999-05-31=10.0 1999-06-30=11.0
        close,day,month,year|10,30,Dec,1999|11,31,Dec,1999 > a price 2 1999-12-30=10.0 1999-12-31=11.0
        Title|year,quarter,X,Y|2001,Q1,1,2|2001,Q2,3,4|Source: us > X price 2 2001-03-31=1.0 2001-06-30=3.0 & Y price 2 2001-03-31=2.0 2001-06-30=4.0
        ticker,Year,Period,Value|T,2020,M01,5|T,2020,M02,6 > T price 2 2020-01-31=5.0 2020-02-29=6.0
        year,month,day,hour,minute,close|2020,1,2,9,30,5|2020,1,2,9,35,6 > a price 2 2020-01-02T09:30=5.0 2020-01-02T09:35=6.0
        date,year,month,close|2020-01-15,2020,1,5|2020-02-14,2020,2,6 > a price 2 2020-01-15=5.0 2020-02-14=6.0
        Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,YTD|2020,1%,-2%,,,,,,,,,,,-1%|2019,,,,,,,,,,,,3%,3% > a return 3 2019-12-31=0.03 2020-02-29=-0.02
        Year,1,2,3,4,5,6,7,8,9,10,11,12|2019,1,2,3,4,5,6,7,8,9,10,11,13|Average,1 > a price 12 2019-01-31=1.0 2019-12-31=13.0
        Apr,Aug,Dec,Feb,Jan,Jul,Jun,Mar,May,Nov,Oct,Sep,Year|4,8,12,2,1,7,6,3,5,11,10,9,2019 > a price 12 2019-01-31=1.0 2019-12-31=12.0
        Year,Month,Close|(y),(m),USD|1999,5,10|1999,6,11|Total,11,21 > a price 2 1999-05-31=10.0 1999-06-30=11.0
        2020,1,2,10.5|2020,1,3,11|2020,2,3,12 > a price 3 2020-01-02=10.5 2020-02-03=12.0
        2019,12,3|2020,1,4|2020,2,5 > a price 3 2019-12-31=3.0 2020-02-29=5.0
        Fund,,Q1,Q2,Q3,Q4|F,2019,1,2,3,4|G,2019,5,6,7,8 > F price 4 2019-03-31=1.0 2019-12-31=4.0 & G price 4 2019-03-31=5.0 2019-12-31=8.0
        Id,Region,State,2000-01-31,2000-02-29,2000-03-31|102001,North,NY,1,2,3|102002,South,NY,,5,6 > North price 3 2000-01-31=1.0 2000-03-31=3.0 & South price 2 2000-02-29=5.0 2000-03-31=6.0
        Country,2001 [YR2001],2002 [YR2002],2003 [YR2003]|Peru,1999,2500,2100 > Peru price 3 2001-12-31=1999.0 2003-12-31=2100.0
        Date,15/01/2020,14/01/2020,13/01/2020|Open,1,2,3|High,4,5,6|Close,3,4,5 > a price 3 2020-01-13=5.0 2020-01-15=3.0
        date,2001,2002,2003|20200102,1,2,3 > 2001 price 1 2020-01-02=1.0 2020-01-02=1.0 & 2002 price 1 2020-01-02=2.0 2020-01-02=2.0 & 2003 price 1 2020-01-02=3.0 2020-01-02=3.0
        """)
    void reads(String text, String expected) throws IOException {
        assertThat(brief(read(file("a.csv", text), InputOptions.DETECT))).isEqualTo(expected);
    }

    @Test
    void partsThatMakeNoDateAreNamed() throws IOException {
        assertThat(brief(read(file("a.csv", "year,month,close|2020,12,1|2020,13,2"), InputOptions.DETECT)))
                .contains("line 3", "'2020 | 13' is not a date");
    }

    @Test
    void theUserChoosesWhichColumnNamesTheRows() throws IOException {
        Path file = file("a.csv", "name,code,2000-01,2000-02,2000-03|North,N,1,2,3|South,S,4,5,6");
        assertThat(read(file, options("--asset-column code")))
                .extracting(Asset::name)
                .containsExactly("N", "S");
    }

    @Test
    void aFiscalYearsMonthsAreRefused() throws IOException {
        assertThat(brief(read(
                        file("a.csv", "Year,Jul,Aug,Sep,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun|2019" + ",1".repeat(12)),
                        InputOptions.DETECT)))
                .contains("fiscal year");
    }
}

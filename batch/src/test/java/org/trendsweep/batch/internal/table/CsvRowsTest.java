package org.trendsweep.batch.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CsvRowsTest {
    @Test
    void numbersKeepFourteenDigits() {
        Random random = new Random(1);
        CsvRows rows = new CsvRows(true);
        for (int round = 0; round < 20_000; round++) {
            double value = (round % 4 == 0 ? 1 - 1e-16 * random.nextInt(9) : random.nextGaussian())
                    * Math.pow(10, random.nextInt(40) - 20);
            rows.real(value).end();
            assertThat(Double.parseDouble(rows.drain())).isCloseTo(value, withinPercentage(1e-12));
        }
        rows.real(0.25)
                .real(-0.0)
                .real(Double.NaN)
                .real(-1200)
                .real(0.00001)
                .whole(-7)
                .end();
        assertThat(rows.drain()).isEqualTo("0.25,0,,-1200,0.00001,-7\n");
    }

    @Test
    void textStaysTextInASpreadsheet() {
        CsvRows rows = new CsvRows(true);
        rows.text("=1+1")
                .text("-x")
                .text("@y")
                .text("a;=b")
                .text("say \"hi\",\nyou")
                .text("EURUSD=X")
                .end();
        assertThat(rows.drain()).isEqualTo("'=1+1,'-x,'@y,\"a;=b\",\"say \"\"hi\"\",\nyou\",EURUSD=X\n");
    }

    @Test
    void textOfAnyScriptAndLengthIsKept() {
        String longName = "x".repeat(5000);
        CsvRows rows = new CsvRows(true);
        rows.text("Nestlé").text("日経").text("é,b").text("").text(longName).end();
        assertThat(rows.drain()).isEqualTo("Nestlé,日経,\"é,b\",," + longName + "\n");
    }

    @Test
    void aRepeatedTextIsWrittenAlikeAlsoAfterADrain() {
        CsvRows rows = new CsvRows(true);
        rows.text("=é,").text("a").end();
        rows.text("=é,").text("b").end();
        assertThat(rows.drain()).isEqualTo("\"'=é,\",a\n\"'=é,\",b\n");
        rows.whole(12345).text("=é,").end();
        assertThat(rows.drain()).isEqualTo("12345,\"'=é,\"\n");
    }
}

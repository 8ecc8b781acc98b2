package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text that is not Unicode. */
class CharsetsTest extends Reading {
    private List<Asset> read(String text, String charset) throws IOException {
        return read(
                Files.write(folder.resolve("a.csv"), text.replace('|', '\n').getBytes(charset)), InputOptions.DETECT);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,日期,开盘价,收盘价",
        "Big5,日期,開盤價,收盤價",
        "Shift_JIS,日付,始値,終値",
        "EUC-JP,日付,始値,終値",
        "EUC-KR,일자,시가,종가",
        "windows-1251,Дата,Открытие,Закрытие",
        "KOI8-R,Дата,Открытие,Закрытие",
        "IBM866,Дата,Открытие,Закрытие",
        "windows-1252,Date,Ouverture,Clôture"
    })
    void aHeadersWordsTellTheCharacterSet(String charset, String date, String open, String close) throws IOException {
        assertThat(read(String.join(",", date, open, close) + "|2020-01-02,1,2|2020-01-03,1,2.1", charset))
                .singleElement()
                .extracting(Asset::column)
                .isEqualTo(close);
        assertThat(warnings).singleElement().asString().contains("not UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251,Сбербанк России,Норильский никель",
        "Shift_JIS,トヨタ自動車株式会社,ソニーグループ株式会社",
        "windows-1252,Société Générale,Münchener Rück"
    })
    void namesAloneTellItToo(String charset, String first, String second) throws IOException {
        assertThat(read("date," + first + "," + second + "|2020-01-02,1,2|2020-01-03,1,2.1", charset))
                .extracting(Asset::name)
                .containsExactly(first, second);
    }
}

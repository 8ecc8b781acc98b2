package org.trendsweep.io.internal.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the character set of East Asian and Cyrillic text that is not Unicode. */
final class LegacyCharsets {
    private static final String JAPANESE = "日付|終値|始値|銘柄|年月日|基準価額";
    private static final String RUSSIAN = "[Дд]ата|[Цц]ена|[Зз]акрыти|[Оо]ткрыти|ДАТА|ЦЕНА";

    /** A header that decodes to one of these words is better evidence than any statistics of so few letters. */
    private static final List<Map.Entry<String, String>> WORDS = List.of(
            Map.entry("GB18030", "日期|收盘|开盘|代码|净值|时间"),
            Map.entry("Big5", "日期|收盤|開盤|代號|淨值|時間"),
            Map.entry("windows-31j", JAPANESE),
            Map.entry("EUC-JP", JAPANESE),
            Map.entry("x-windows-949", "날짜|일자|종가|시가|종목"),
            Map.entry("windows-1251", RUSSIAN),
            Map.entry("KOI8-R", RUSSIAN),
            Map.entry("IBM866", RUSSIAN));

    /**
     * The detector's answers that are trusted, each with the character set to read it as, which may be a superset.
     * Latin sets are left out, since the detector confuses them.
     */
    private static final Map<String, String> DETECTED = Map.of(
            "GB18030",
            "GB18030",
            "GBK",
            "GB18030",
            "BIG5",
            "Big5",
            "SHIFT_JIS",
            "windows-31j",
            "EUC-JP",
            "EUC-JP",
            "EUC-KR",
            "x-windows-949",
            "WINDOWS-1251",
            "windows-1251",
            "KOI8-R",
            "KOI8-R",
            "IBM866",
            "IBM866");

    private LegacyCharsets() {}

    /** Takes whole lines that are not UTF-8. Empty if they look like a Latin alphabet's. */
    static Optional<String> guess(byte[] text) {
        String best = "";
        long most = 0;
        for (Map.Entry<String, String> words : WORDS) {
            long found = Charset.isSupported(words.getKey())
                    ? Pattern.compile(words.getValue())
                            .matcher(new String(text, Charset.forName(words.getKey())))
                            .results()
                            .count()
                    : 0;
            if (found > most) {
                best = words.getKey();
                most = found;
            }
        }
        if (most > 0 || !isMostlyInRuns(text)) {
            return most > 0 ? Optional.of(best) : Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(text);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(DETECTED::get)
                .filter(Charset::isSupported);
    }

    /**
     * Whether the non-ASCII bytes tend to come in runs, as in East Asian or Cyrillic text. A Latin alphabet's accents
     * stand alone among plain letters.
     */
    private static boolean isMostlyInRuns(byte[] text) {
        int high = 0;
        int following = 0;
        for (int at = 1; at < text.length; at++) {
            high += text[at] < 0 ? 1 : 0;
            following += text[at] < 0 && text[at - 1] < 0 ? 1 : 0;
        }
        return high >= 6 && 3 * following >= high;
    }
}

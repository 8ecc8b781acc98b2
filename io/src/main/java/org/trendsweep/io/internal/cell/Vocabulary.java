package org.trendsweep.io.internal.cell;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Common names of columns. In each list, earlier names are preferred. Names that only one vendor uses are in its
 * {@code VendorProfile}.
 */
public final class Vocabulary {
    public static final List<String> DATE = words(
            "date dates datetime observationdate tradedate tradingdate tradingday pricedate caldt dlycaldt mthcaldt trddt trdmnt datadate opentime timestamp gmttime localtime timeutc dateutc timeperiod datum data fecha dato tarih ngay дата 日期 交易日期 净值日期 日付 年月日 날짜 일자 yyyymmdd dtyyyymmdd yyyymm yyyyq yyyy time day dt ds month period quarter year index indexlevel0");
    public static final List<String> YEAR = words("year yr yyyy jahr annee ano anno 年 年份 год");
    public static final List<String> TIME = words("time uhrzeit zeit hora heure czas время");
    public static final List<String> ASSET = words(
            "permno ticker symbol tic ric isin cusip sedol gvkey stkcd asset assetid instrument security secid tscode stock pair coin name company fund code id series variable");

    /** Adjusted closes come first. */
    public static final List<String> PRICE = words(
            "backadjustedclose backadjustedprice backadjusted adjclose adjustedclose closeadj closeadjusted adjusted adjprice adjustedprice adjprcwd adjprcnd 調整後終値 수정종가 totreturnindexgrossdvds close closelast closeprice closingprice closing pxlast lastprice trdprc1 prccd prccm clsprc mclsprc zamkniecie zuletzt schluss schlusskurs ultimo dernier cloture cierre fechamento chiusura laatste slotkoers senaste simdi закрытие ценазакрытия цена 收盘 收盘价 收盤 收盤價 終値 基準価額 종가 settle settlement price kurs prix precio preco");

    /** These are also tickers or everyday words, so they name a price only in a table that is plainly about one asset. */
    public static final List<String> WEAK_PRICE =
            words("last nav prc dlyprc mthprc px mid value obsvalue level index p c");

    public static final List<String> TOTAL_RETURN = words("totalreturn totalreturns totret totalret");
    public static final List<String> RETURN = words(
            "ret dlyret mthret return returns dailyreturn monthlyreturn simplereturn pctchange rendite logreturn logreturns logret lnreturn lnret");

    public static final List<String> RISK_FREE = words("riskfree riskfreereturn riskfreerate rfree us3mtr");

    public static final List<String> SPLIT =
            words("stocksplits stocksplit splitratio splitcoefficient splitfactor splits split");

    public static final List<String> UNADJUSTED = words(
            "unadjustedclose unadjclose closeunadjusted closeunadj unadjustedprice unadjusted rawclose actualclose");

    /** What the traded price is called beside an adjusted one. */
    public static final List<String> TRADED = words("close settle settlement price");

    public static final List<String> CONTRACT = words("pricecontract contract contractmonth deliverymonth");
    public static final List<String> FORWARD = words("forward forwardprice nextprice nextclose nextsettle next");
    public static final List<String> FORWARD_CONTRACT = words("forwardcontract nextcontract");

    public static final List<String> HIGH = words("high pxhigh highprice hiprc 最高 最高价 最高價 高値 고가");

    public static final List<String> LOW = words("low pxlow lowprice loprc 最低 最低价 最低價 安値 저가");
    public static final List<String> OPEN = words(
            "open openprice openingprice opening priceopen pxopen openprc dlyopen prcod opnprc mopnprc otwarcie eroffn eroffnung eroffnungskurs erster ouverture ouv apertura abertura openingskoers открытие откр ценаоткрытия 开盘 开盘价 開盤 開盤價 始値 시가");
    /** The other fields of a bar, which are never assets beside a close. */
    public static final List<String> BAR =
            words("open high low volume vol pxopen pxhigh pxlow pxvolume bid ask o h l v");

    private static final Set<String> MISSING =
            Set.copyOf(words("na n/a nan -nan null none nil nd n.a. n.a n/d <na> nat missing . .. - -- --- – — \\n"));

    private static final List<List<String>> MONTHS = Stream.of(
                    "jan january januar janner janv janvier ene enero janeiro gen gennaio januari sty",
                    "feb february februar fev fevr fevrier febrero fevereiro febbraio februari lut",
                    "mar march mrz marz mars marzo marco mrt maart",
                    "apr april avr avril abr abril aprile kwi",
                    "may mai mayo maio mag maggio mei maj",
                    "jun june juni juin junio junho giu giugno cze",
                    "jul july juli juil juillet julio julho lug luglio lip",
                    "aug august aout ago agosto augustus sie",
                    "sep sept september septembre septiembre set setembro settembre wrz",
                    "oct october okt oktober octobre octubre out outubro ott ottobre paz",
                    "nov november novembre noviembre novembro lis",
                    "dec december dez dezember decembre dic diciembre dezembro dicembre gru")
            .map(Vocabulary::words)
            .toList();

    /** Words in a date that say nothing of its value. */
    static final List<String> DATE_FILLER = words(
            "t z st nd rd th de of at utc gmt est edt cst cdt pst pdt cet cest bst jst hkt ist et mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday");

    private static final Pattern YEAR_CELL = Pattern.compile("(1[6-9]|2[01])\\d\\d(\\.0+|\\*|年)?");

    private Vocabulary() {}

    private static List<String> words(String text) {
        return new WordList(text);
    }

    /** A name as it is compared: lower case, without accents, punctuation or a unit in brackets. */
    public static String key(String name) {
        int bracket = Math.max(name.indexOf('('), name.indexOf('['));
        char[] letters = (bracket > 0 ? name.substring(0, bracket) : name)
                .toLowerCase(Locale.ROOT)
                .toCharArray();
        int length = 0;
        for (char letter : letters) {
            if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
                letters[length++] = letter;
            } else if (Character.isLetterOrDigit(letter)) {
                letters[length++] = withoutAccent(letter);
            }
        }
        return new String(letters, 0, length);
    }

    private static char withoutAccent(char letter) {
        return letter >= '\u00c0' && letter < '\u0250'
                ? Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                        .charAt(0)
                : letter;
    }

    public static boolean isMissing(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT);
        return lower.isEmpty() || MISSING.contains(lower) || lower.startsWith("#n/a") || lower.equals("#nv");
    }

    /** 1 to 12, or 0 if the key names no month. */
    public static int month(String key) {
        for (int month = 0; month < MONTHS.size(); month++) {
            if (MONTHS.get(month).contains(key)) {
                return month + 1;
            }
        }
        return 0;
    }

    /** The year in a cell that holds nothing else, or 0. */
    public static int year(String cell) {
        return YEAR_CELL.matcher(cell).matches() ? Integer.parseInt(cell.substring(0, 4)) : 0;
    }

    /**
     * Whether a column with this key could be an adjusted close. False if the key names something else, such as a
     * volume or a market value.
     */
    public static boolean mayBeAdjustedClose(String key) {
        return !BAR.contains(key) && !UNADJUSTED.contains(key) && !key.contains("cap");
    }

    /** Whether the key names a price or a total return, which marks its header row as one of fields and not of tickers. */
    public static boolean isField(String key) {
        return PRICE.contains(key) || TOTAL_RETURN.contains(key);
    }
}

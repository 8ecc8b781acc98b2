package org.trendsweep.io.internal.text;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** Finds the field separator of a text. */
public final class Separators {
    /** Stands for any run of spaces. */
    public static final char SPACES = ' ';

    /** The comma is last because it also occurs inside dates and numbers. */
    private static final String CANDIDATES = "\t;|,";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*");
    private static final Pattern DATE =
            Pattern.compile("\"?(\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}|\\d{4}-\\d\\d|(19|20)\\d{6})([ T][-+\\d:.Z]+)?\"?");
    private static final int LINES = 60;

    private Separators() {}

    public static char named(String text) {
        if (text.equalsIgnoreCase("tab") || text.equals("\\t")) {
            return '\t';
        } else if (text.length() != 1 || text.charAt(0) > '~' || "\"\r\n#".contains(text)) {
            throw new BadInputException(
                    mention(InputOption.SEPARATOR) + " must be one character or 'tab', not " + Words.quote(text));
        }
        return text.charAt(0);
    }

    public static char detect(String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(4 * LINES).toList();
        Matcher declared = DECLARED.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return named(declared.group(1));
        }
        // Titles and footers are mostly letters, and would outvote the data in a short file.
        List<String> data =
                lines.stream().filter(Separators::isMostlyDigits).limit(LINES).toList();
        List<String> voters = data.isEmpty() ? lines : data;
        for (char candidate : (CANDIDATES + SPACES).toCharArray()) {
            int holding = 0;
            for (String line : voters) {
                holding += holdsUnquoted(candidate == SPACES ? line.strip() : line, candidate) ? 1 : 0;
            }
            if (2 * holding > voters.size() && !liesInsideCells(voters.get(0), candidate)) {
                return candidate;
            }
        }
        return ',';
    }

    /**
     * Whether a candidate is only part of some cell, as the bar in the ticker BRK|B is. It is if splitting at it leaves
     * no cell that is a date, while splitting at a later candidate does.
     */
    private static boolean liesInsideCells(String line, char candidate) {
        int place = CANDIDATES.indexOf(candidate);
        return place >= 0
                && candidate != ','
                && !setsDateApart(line, candidate)
                && CANDIDATES.substring(place + 1).chars().anyMatch(other -> setsDateApart(line, (char) other));
    }

    private static boolean setsDateApart(String line, char separator) {
        return line.indexOf(separator) >= 0
                && Arrays.stream(line.split(Pattern.quote(String.valueOf(separator)), -1))
                        .anyMatch(cell -> DATE.matcher(cell.strip()).matches());
    }

    private static boolean isMostlyDigits(String line) {
        int balance = 0;
        for (int at = 0; at < Math.min(line.length(), 400); at++) {
            balance += Character.isDigit(line.charAt(at)) ? 2 : Character.isLetter(line.charAt(at)) ? -1 : 0;
        }
        return balance > 0;
    }

    private static boolean holdsUnquoted(String line, char separator) {
        if (line.indexOf(separator) < 0) {
            return false;
        }
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (!quoted && line.charAt(at) == separator) {
                return true;
            }
        }
        return false;
    }

    /** The text with each run of spaces outside quotes as one space, and none at the start of a line. */
    public static String collapseSpaces(String text) {
        StringBuilder collapsed = new StringBuilder(text.length());
        boolean quoted = false;
        char last = '\n';
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            quoted ^= next == '"';
            if (quoted || next != SPACES || last > SPACES) {
                collapsed.append(next);
                last = next;
            }
        }
        return collapsed.toString();
    }
}

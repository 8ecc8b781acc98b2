package org.trendsweep.cli;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.sweep.BadInputException;

/**
 * Splits a line into words with a POSIX shell's quotes and comments, but expands nothing. A backslash escapes only a blank,
 * a quote or {@code #}, so that a Windows path can be written as it is.
 */
final class ShellWords {
    private static final char UNQUOTED = 0;

    private ShellWords() {}

    static List<String> of(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = UNQUOTED;
        for (int at = 0; at < line.length(); at++) {
            char next = line.charAt(at);
            if (quote == UNQUOTED && (next == ' ' || next == '\t')) {
                if (inWord) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                inWord = false;
                continue;
            } else if (next == '#' && !inWord) {
                break;
            }
            inWord = true;
            if (next == '\\' && at + 1 < line.length() && escapable(quote).indexOf(line.charAt(at + 1)) >= 0) {
                word.append(line.charAt(++at));
            } else if (quote == UNQUOTED && (next == '\'' || next == '"')) {
                quote = next;
            } else if (quote != UNQUOTED && next == quote) {
                quote = UNQUOTED;
            } else {
                word.append(next);
            }
        }
        if (quote != UNQUOTED) {
            throw new BadInputException("the quote " + quote + " is not closed"
                    + (line.contains("\\" + quote) ? "; put a path that ends in a backslash in single quotes" : ""));
        } else if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    private static String escapable(char quote) {
        return quote == UNQUOTED ? " \t'\"#" : quote == '"' ? "\"" : "";
    }
}

package org.trendsweep.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import org.trendsweep.sweep.BadInputException;

/** The lines of a batch file, each as soon as it has come, so that another program can send them one by one. */
final class BatchLines {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final char BYTE_ORDER_MARK = '\ufeff';
    private static final char UNDECODED = '\ufffd';

    private final Reader reader;
    private final StringBuilder line = new StringBuilder();
    private int number;
    private boolean afterReturn;

    BatchLines(InputStream content) throws IOException {
        InputStream bytes = new BufferedInputStream(content);
        bytes.mark(1);
        // Windows PowerShell writes UTF-16, whose mark starts with a byte that UTF-8 never has.
        boolean wide = bytes.read() >= 0xfe;
        bytes.reset();
        reader = new InputStreamReader(bytes, wide ? UTF_16 : UTF_8);
    }

    /** Moves to the next line, if there is one. */
    boolean next() throws IOException {
        line.setLength(0);
        int next = reader.read();
        if ((afterReturn && next == '\n') || (number == 0 && next == BYTE_ORDER_MARK)) {
            next = reader.read();
        }
        if (next < 0) {
            return false;
        }
        for (; next >= 0 && next != '\n' && next != '\r'; next = reader.read()) {
            if (line.length() <= MOST_CHARACTERS) {
                line.append((char) next);
            }
        }
        afterReturn = next == '\r';
        number++;
        return true;
    }

    int number() {
        return number;
    }

    String text() {
        return line.toString().strip();
    }

    /** None for a blank line or a comment. */
    List<String> words() {
        if (line.length() > MOST_CHARACTERS) {
            throw new BadInputException("it is over the limit of " + MOST_CHARACTERS + " characters");
        }
        List<String> words = ShellWords.of(line.toString());
        if (words.stream().anyMatch(word -> word.indexOf(UNDECODED) >= 0)) {
            throw new BadInputException("it is not UTF-8; save the file as that");
        }
        return words;
    }
}

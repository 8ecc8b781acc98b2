package org.trendsweep.io.internal.cell;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fixed list of words that finds one without a search, since every column of a wide table is looked up in several. */
final class WordList extends AbstractList<String> {
    private final String[] words;
    private final Map<String, Integer> places = new HashMap<>();

    /** Takes the words with a space between them. */
    WordList(String text) {
        words = text.split(" ");
        for (int place = 0; place < words.length; place++) {
            places.putIfAbsent(words[place], place);
        }
    }

    @Override
    public String get(int place) {
        return words[place];
    }

    @Override
    public int size() {
        return words.length;
    }

    @Override
    public int indexOf(@Nullable Object word) {
        return places.getOrDefault(word, -1);
    }

    @Override
    public boolean contains(@Nullable Object word) {
        return places.containsKey(word);
    }
}

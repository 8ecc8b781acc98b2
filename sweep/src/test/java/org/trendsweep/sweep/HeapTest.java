package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.trendsweep.sweep.internal.support.Heap;

class HeapTest {
    @Test
    void onlyWhatPassesItsShareIsRefused() {
        long half = Heap.share(2);
        assertThat(half).isBetween(1L, Runtime.getRuntime().maxMemory());
        Heap.require(half, 2, 1L << 40, "the sums", "or take fewer");
        assertThatThrownBy(() -> Heap.require(half + 1, 2, 0, "the sums", "or take fewer"))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void theAdviceCoversTheOtherSharesTheRestOfTheJobAndTheCollector() {
        // Twice a terabyte and two more, a quarter on top, and 128 MB.
        assertThatThrownBy(() -> Heap.require(1L << 40, 2, 2L << 40, "the sums", "or take fewer"))
                .hasMessage("the sums need a heap of 5243008 MB; give Java that with -Xmx5243008m, or take fewer");
    }
}

package org.trendsweep.sweep.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

class InOrderTest {
    @Test
    @Timeout(120)
    void aLaterBatchRunsWhileAnEarlierOneIsUnfinished() {
        AtomicBoolean later = new AtomicBoolean();
        try (Engine engine = Engine.create(2, KernelMode.SCALAR);
                InOrder<String> work = new InOrder<>(engine)) {
            work.submit(2, index -> {
                while (index == 0 && !later.get()) {
                    Thread.onSpinWait();
                }
                return "first " + index;
            });
            work.submit(1, index -> later.getAndSet(true) ? "twice" : "second");
            assertThat(work.take()).containsExactly("first 0", "first 1");
            assertThat(work.take()).containsExactly("second");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 64})
    void theFailureOfTheLowestIndexIsPassedOn(int threads) {
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR);
                InOrder<Integer> work = new InOrder<>(engine)) {
            work.submit(200, index -> {
                if (index % 50 == 7) {
                    throw new BadInputException("task " + index);
                }
                return index;
            });
            assertThatThrownBy(work::take).hasMessage("task 7");
        }
    }

    @Test
    void closingDropsWhatHasNotBegun() {
        AtomicInteger ran = new AtomicInteger();
        try (Engine engine = Engine.create(1, KernelMode.SCALAR);
                InOrder<Integer> work = new InOrder<>(engine)) {
            work.submit(2, index -> ran.incrementAndGet());
            work.submit(2, index -> ran.incrementAndGet());
            assertThat(work.take()).containsExactly(1, 2);
        }
        assertThat(ran).hasValue(2);
    }
}

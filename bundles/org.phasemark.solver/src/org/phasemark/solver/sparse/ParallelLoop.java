package org.phasemark.solver.sparse;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;

/**
 * Runs short loops, one after another, on all cores. Waking a thread takes about as long as one such loop, so unlike a
 * parallel stream this keeps its threads awake for a moment, in case another loop follows. The caller never waits for a
 * thread that has not started, so a busy pool only makes it work alone.
 *
 * <p>One thread at a time may call it. The passes of a loop must be independent of each other.
 */
final class ParallelLoop {
    private static final long AWAKE_NANOS = 200_000;
    private static final int SPINS = 20_000;
    private static final int SHARES_PER_THREAD = 8;

    private final int threads =
            Math.min(Runtime.getRuntime().availableProcessors(), ForkJoinPool.getCommonPoolParallelism() + 1);
    private final AtomicIntegerArray awake = new AtomicIntegerArray(threads);
    private volatile Loop current;

    /** One loop, in shares that the threads claim. */
    private static final class Loop {
        private final int from;
        private final long passes;
        private final IntConsumer body;
        private final AtomicIntegerArray claimed;
        private final AtomicInteger open;
        private volatile Throwable failure;

        Loop(int from, int to, int shares, IntConsumer body) {
            this.from = from;
            this.body = body;
            passes = to - from;
            claimed = new AtomicIntegerArray(shares);
            open = new AtomicInteger(shares);
        }

        /** Each thread starts at a place of its own, so that it mostly gets the rows that are in its cache. */
        void work(int thread, int threads) {
            int shares = claimed.length();
            for (int turn = 0; turn < shares; turn++) {
                int share = (thread * shares / threads + turn) % shares;
                if (claimed.get(share) == 0 && claimed.compareAndSet(share, 0, 1)) {
                    runShare(from + (int) (passes * share / shares), from + (int) (passes * (share + 1) / shares));
                }
            }
        }

        private void runShare(int first, int end) {
            try {
                for (int pass = first; pass < end; pass++) {
                    body.accept(pass);
                }
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
            } finally {
                open.decrementAndGet();
            }
        }

        void awaitEnd() {
            for (int spins = 0; open.get() > 0; spins++) {
                if (spins < SPINS) {
                    Thread.onSpinWait();
                } else {
                    Thread.yield();
                }
            }
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }

    /** @param mostThreads as many threads as the work of the loop is worth */
    void run(int from, int to, int mostThreads, IntConsumer body) {
        int used = Math.min(threads, mostThreads);
        if (used <= 1 || to - from <= 1) {
            for (int pass = from; pass < to; pass++) {
                body.accept(pass);
            }
            return;
        }
        Loop loop = new Loop(from, to, Math.min(to - from, SHARES_PER_THREAD * used), body);
        current = loop;
        for (int thread = 1; thread < used; thread++) {
            if (awake.get(thread) == 0 && awake.compareAndSet(thread, 0, 1)) {
                int own = thread;
                ForkJoinPool.commonPool().execute(() -> assist(own, used));
            }
        }
        loop.work(0, used);
        loop.awaitEnd();
    }

    private void assist(int thread, int used) {
        Loop done = null;
        for (long since = System.nanoTime(); System.nanoTime() - since < AWAKE_NANOS; Thread.onSpinWait()) {
            Loop loop = current;
            if (loop != done) {
                loop.work(thread, used);
                done = loop;
                since = System.nanoTime();
            }
        }
        awake.set(thread, 0);
    }
}

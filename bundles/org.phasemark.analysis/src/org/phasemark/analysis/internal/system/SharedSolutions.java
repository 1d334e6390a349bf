package org.phasemark.analysis.internal.system;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.phasemark.analysis.ExplicitChain;
import org.phasemark.solver.Estimate;
import org.phasemark.solver.Progress;

/** The results that analyses share, by the fingerprint of what they depend on. Those used longest ago are dropped. */
public final class SharedSolutions {
    private static final int CAPACITY = 20_000;
    private static final int WAIT_MILLISECONDS = 50;

    private final Map<String, Estimate> known = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Thread> solvers = new HashMap<>();
    private final Map<Thread, String> awaited = new HashMap<>();
    private final Map<ExplicitChain, Long> serials = new WeakHashMap<>();
    private final SharedDiagrams diagrams = new SharedDiagrams();
    private long chains;

    SharedDiagrams diagrams() {
        return diagrams;
    }

    /**
     * The known result, or else the solver's. While another thread solves the same, this one waits; it takes over if
     * that one fails, is cancelled, or may not share its result.
     *
     * @param shareable asked after solving
     */
    Estimate solve(String key, Supplier<Estimate> solver, BooleanSupplier shareable, Progress progress) {
        return recallOrClaim(key, progress).orElseGet(() -> {
            try {
                Estimate answer = solver.get();
                if (shareable.getAsBoolean()) {
                    put(key, answer);
                }
                return answer;
            } finally {
                release(key);
            }
        });
    }

    /** The monitor is asked outside the lock, because it is the caller's code. */
    private Optional<Estimate> recallOrClaim(String key, Progress progress) {
        while (true) {
            synchronized (this) {
                Estimate found = known.get(key);
                if (found != null) {
                    return Optional.of(found);
                }
                if (!isSolvedElsewhere(key)) {
                    solvers.putIfAbsent(key, Thread.currentThread());
                    return Optional.empty();
                }
                await(key);
            }
            progress.checkCanceled();
        }
    }

    /** False also if the other thread waits, through any others, for this one: waiting would then never end. */
    private boolean isSolvedElsewhere(String key) {
        Thread holder = solvers.get(key);
        while (holder != null && holder != Thread.currentThread()) {
            holder = solvers.get(awaited.get(holder));
        }
        return holder == null && solvers.containsKey(key);
    }

    private synchronized void await(String key) {
        awaited.put(Thread.currentThread(), key);
        try {
            wait(WAIT_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the analysis was interrupted");
        } finally {
            awaited.remove(Thread.currentThread());
        }
    }

    private synchronized void release(String key) {
        solvers.remove(key, Thread.currentThread());
        notifyAll();
    }

    private synchronized void put(String key, Estimate estimate) {
        known.put(key, estimate);
        if (known.size() > CAPACITY) {
            known.remove(known.keySet().iterator().next());
        }
    }

    /** A number that no other chain gets. */
    synchronized long serial(ExplicitChain chain) {
        return serials.computeIfAbsent(chain, key -> chains++);
    }
}

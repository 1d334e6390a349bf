package org.phasemark.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.phasemark.analysis.Monitor;

/** Runs independent tasks on several threads. None outlives the call, so the caller may then change the model. */
record ParallelEvaluation(int threads, Monitor monitor) {
    static ParallelEvaluation onAllCores(Monitor monitor) {
        return new ParallelEvaluation(Runtime.getRuntime().availableProcessors(), monitor);
    }

    /** The results in the order of the inputs. Each task gets a monitor that also cancels when another has thrown. */
    <I, R> List<R> map(String step, List<I> inputs, BiFunction<I, Monitor, R> task) {
        AtomicBoolean over = new AtomicBoolean();
        Monitor inner = () -> over.get() || monitor.isCanceled();
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> new Thread(work, "Phasemark study"));
        try {
            List<Future<R>> futures = inputs.stream()
                    .map(input -> pool.submit(() -> {
                        if (inner.isCanceled()) {
                            throw new CancellationException();
                        }
                        return task.apply(input, inner);
                    }))
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> future : futures) {
                monitor.step(step, results.size(), inputs.size());
                results.add(future.get());
            }
            return List.copyOf(results);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } finally {
            over.set(true);
            pool.shutdownNow();
            await(pool);
        }
    }

    private static void await(ExecutorService pool) {
        boolean interrupted = Thread.interrupted();
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

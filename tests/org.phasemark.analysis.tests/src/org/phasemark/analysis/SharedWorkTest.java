package org.phasemark.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phasemark.model.Model;

/** What an analysis leaves undone: extras that a verdict does not need, and results that another thread is computing. */
class SharedWorkTest {
    private static final String RATE = "hazardRate(Ageing, 20 y)";

    /** A monitor is asked by whatever is running, so its stack tells what that is. */
    private static boolean isWithin(String className) {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith("." + className)));
    }

    @Test
    void verdictsComeWithoutASearchForTheLongestLife() {
        Model model = ModelNotation.model(ModelNotation.AGEING, ModelNotation.sil("Ageing", 2, "continuous", "20 y"));
        AtomicInteger searching = new AtomicInteger();
        Analysis analysis = Analysis.of(
                model, Options.DEFAULT.withMonitor(() -> searching.addAndGet(isWithin("ServiceLife") ? 1 : 0) < 0));

        Results early = analysis.runWithoutLives();
        assertEquals(0, searching.get());
        Results full = analysis.run();
        assertTrue(searching.get() > 0);

        Judgement verdict = early.requirements().get(0);
        assertEquals(Verdict.VIOLATED, verdict.verdict());
        assertEquals(full.requirements().get(0).measured(), verdict.measured());
        assertEquals(messages(full), messages(early));
        assertTrue(verdict.longestLife().isEmpty());
        assertTrue(full.requirements().get(0).longestLife().isPresent());
    }

    private static List<String> messages(Results results) {
        return results.problems().stream().map(Problem::message).toList();
    }

    private static CompletableFuture<Evaluation> start(ResultCache cache, Monitor monitor) {
        Analysis analysis = Analysis.of(
                ModelNotation.model(ModelNotation.AGEING),
                Options.DEFAULT.withCache(cache).withMonitor(monitor));
        return CompletableFuture.supplyAsync(() -> analysis.evaluate(RATE), task -> new Thread(task).start())
                .orTimeout(5, TimeUnit.MINUTES);
    }

    /** The first analysis is held within its search until the second has come to the same question. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondAnalysisWaitsForTheFirstAndTakesOverIfThatIsCancelled(boolean cancelled) {
        ResultCache cache = new ResultCache();
        CompletableFuture<Void> firstSearches = new CompletableFuture<Void>().orTimeout(5, TimeUnit.MINUTES);
        CompletableFuture<Void> secondAsks = new CompletableFuture<Void>().orTimeout(5, TimeUnit.MINUTES);
        CompletableFuture<Evaluation> first = start(cache, () -> {
            if (!isWithin("SupremumSearch")) {
                return false;
            }
            firstSearches.complete(null);
            secondAsks.join();
            return cancelled;
        });
        firstSearches.join();

        AtomicInteger searching = new AtomicInteger();
        CompletableFuture<Evaluation> second = start(cache, () -> {
            searching.addAndGet(isWithin("SupremumSearch") ? 1 : 0);
            if (isWithin("SharedSolutions")) {
                secondAsks.complete(null);
            }
            return false;
        });

        double exposure = 1e-5 * 175_200;
        AnalysisAssertions.assertClose(
                (exposure - Math.log1p(exposure)) / 175_200,
                second.join().quantity().value(),
                1e-11,
                RATE);
        assertEquals(cancelled, searching.get() > 0);
        assertEquals(
                cancelled, first.handle((value, failure) -> failure != null).join());
    }

    @Test
    void anAnalysisThatWaitsCanBeCancelled() {
        ResultCache cache = new ResultCache();
        CompletableFuture<Void> firstSearches = new CompletableFuture<Void>().orTimeout(5, TimeUnit.MINUTES);
        CompletableFuture<Void> released = new CompletableFuture<Void>().orTimeout(5, TimeUnit.MINUTES);
        CompletableFuture<Evaluation> first = start(cache, () -> {
            if (isWithin("SupremumSearch")) {
                firstSearches.complete(null);
                released.join();
            }
            return false;
        });
        firstSearches.join();

        assertTrue(start(cache, () -> isWithin("SharedSolutions"))
                .handle((value, failure) -> failure != null)
                .join());
        assertFalse(first.isDone());
        released.complete(null);
        assertTrue(first.join().quantity().proven());
    }
}

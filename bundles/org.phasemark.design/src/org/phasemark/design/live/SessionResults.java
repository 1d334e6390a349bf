package org.phasemark.design.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.phasemark.analysis.Problem;
import org.phasemark.builder.live.LiveAnalysis;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.design.sirius.SiriusSession;
import org.phasemark.model.Element;
import org.phasemark.model.resource.MarkovResource;

/** Follows the analysis of one file under edit. It answers at once, and never with a value from before an edit. */
final class SessionResults implements LiveAnalysis.Listener {
    private final LiveAnalysis analysis;
    private final Runnable changed;
    private volatile Optional<ComputedValues> latest = Optional.empty();

    /** @param changed any thread may run it */
    SessionResults(MarkovResource resource, SiriusSession session, Executor executor, Runnable changed) {
        this.changed = changed;
        analysis = LiveAnalysis.follow(resource, executor, session::isDirty);
        analysis.addListener(this);
    }

    @Override
    public void analysed(AnalysisSnapshot snapshot) {
        latest = Optional.of(new ComputedValues(snapshot, changed));
        changed.run();
    }

    @Override
    public void outdated() {
        changed.run();
    }

    void dispose() {
        analysis.removeListener(this);
        analysis.dispose();
    }

    /** Those at the element or inside it. They stay until the next results come, so that badges do not flicker. */
    List<Problem> problems(Element element) {
        return latest.map(values -> values.problems(element)).orElse(List.of());
    }

    /** Empty from an edit until its results come. */
    Optional<ComputedValues> current() {
        return latest.filter(values -> analysis.isCurrent());
    }
}

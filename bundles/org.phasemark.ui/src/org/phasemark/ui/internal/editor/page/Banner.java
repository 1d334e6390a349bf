package org.phasemark.ui.internal.editor.page;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;
import org.phasemark.builder.Snapshot;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;
import org.phasemark.ui.internal.editor.document.Findings;
import org.phasemark.ui.internal.editor.widget.Message;
import org.phasemark.ui.internal.editor.widget.Notice;
import org.phasemark.ui.internal.editor.widget.Tone;

/** The line at the top of each page that says where the model stands. A click leads to the cause. */
final class Banner {
    private record Standing(Message message, Runnable action) {}

    private final EditorHost host;
    private final Notice notice;
    private Runnable action = () -> {};

    Banner(Composite parent, EditorHost host) {
        this.host = host;
        notice = new Notice(parent, 1);
        notice.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        notice.addListener(SWT.MouseUp, event -> action.run());
    }

    Notice control() {
        return notice;
    }

    void update() {
        Findings findings = host.model().findings();
        Standing standing = findings.snapshot()
                .map(this::standing)
                .orElse(
                        findings.isCanceled()
                                ? new Standing(
                                        new Message(
                                                Tone.WARNING,
                                                "The analysis was cancelled. Click here to run it again."),
                                        findings::analyseAgain)
                                : new Standing(Message.plain("Analysing…"), () -> {}));
        notice.show(standing.message());
        action = standing.action();
    }

    private Standing standing(Snapshot snapshot) {
        Model model = host.model().model().orElse(null);
        if (model == null
                || model.getSystems().isEmpty()
                        && snapshot.results().problems().isEmpty()
                        && model.getRequirements().isEmpty()
                        && model.getMeasures().isEmpty()) {
            return new Standing(
                    Message.plain("Start with the states: add them on the Diagram or Chains page."), () -> {});
        }
        Results results = snapshot.results();
        List<Problem> errors = faults(results, Severity.ERROR);
        if (!errors.isEmpty()) {
            return new Standing(Message.of(errors), () -> go(snapshot, errors.get(0)));
        }
        List<Problem> warnings = faults(results, Severity.WARNING);
        String caveat =
                warnings.isEmpty() ? "" : warnings.size() + (warnings.size() == 1 ? " warning. " : " warnings. ");
        List<Judgement> judgements = results.requirements();
        if (judgements.isEmpty()) {
            return new Standing(
                    Message.plain(caveat
                            + "There is no requirement, so no verdict yet. Click here to add a SIL requirement."),
                    () -> addRequirement(model));
        }
        Judgement worst = judgements.stream()
                .max(Comparator.comparing(judgement -> Tone.of(judgement.verdict())))
                .orElseThrow();
        long met = judgements.stream()
                .filter(judgement -> judgement.verdict() == Verdict.MET)
                .count();
        String text = judgements.size() == 1
                ? worst.message()
                : met == judgements.size()
                        ? (met == 2 ? "Both" : "All " + met) + " requirements are met, as to random failures."
                        : met + " of " + judgements.size() + " requirements met. " + worst.message();
        return new Standing(
                new Message(Tone.of(worst.verdict()), caveat + text),
                () -> snapshot.live(worst.requirement()).ifPresent(live -> host.reveal(live, Optional.empty())));
    }

    private static List<Problem> faults(Results results, Severity severity) {
        return results.problems().stream()
                .filter(problem ->
                        problem.severity() == severity && !problem.rule().isVerdict())
                .toList();
    }

    private void go(Snapshot snapshot, Problem problem) {
        problem.element().flatMap(snapshot::live).ifPresent(live -> host.reveal(live, problem.feature()));
    }

    private void addRequirement(Model model) {
        host.model().edit("Add SIL requirement", edit -> Pages.addSilRequirement(edit, model, ""));
        host.edit(model.getRequirements().get(model.getRequirements().size() - 1), Literals.SIL_REQUIREMENT__SIL);
    }
}

package org.phasemark.editor.page;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phasemark.analysis.Judgement;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Results;
import org.phasemark.analysis.Severity;
import org.phasemark.analysis.Verdict;
import org.phasemark.analysis.VerdictSummary;
import org.phasemark.builder.snapshot.AnalysisSnapshot;
import org.phasemark.editor.document.LiveResults;
import org.phasemark.editor.widget.MessageLabel;
import org.phasemark.editor.widget.MessageSeverity;
import org.phasemark.editor.widget.StatusMessage;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Model;

/** The line at the top of each page that says where the model stands. A click leads to the cause. */
final class VerdictBanner {
    private record Standing(StatusMessage message, Runnable action) {}

    private final EditorHost host;
    private final MessageLabel notice;
    private Runnable action = () -> {};

    VerdictBanner(Composite parent, EditorHost host) {
        this.host = host;
        notice = new MessageLabel(parent, 1);
        notice.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        notice.addListener(SWT.MouseUp, event -> action.run());
    }

    MessageLabel control() {
        return notice;
    }

    void update() {
        LiveResults findings = host.model().findings();
        Standing standing = findings.snapshot()
                .map(this::standing)
                .orElse(
                        findings.isCanceled()
                                ? new Standing(
                                        new StatusMessage(
                                                MessageSeverity.WARNING,
                                                "The analysis was cancelled. Click here to run it again."),
                                        findings::analyseAgain)
                                : new Standing(StatusMessage.plain("Analysing…"), () -> {}));
        notice.show(standing.message());
        action = standing.action();
    }

    private Standing standing(AnalysisSnapshot snapshot) {
        Model model = host.model().model().orElse(null);
        if (model == null
                || model.getSystems().isEmpty()
                        && snapshot.results().problems().isEmpty()
                        && model.getRequirements().isEmpty()
                        && model.getMeasures().isEmpty()) {
            return new Standing(
                    StatusMessage.plain("Start with the states: add them on the Diagram or Chains page."), () -> {});
        }
        Results results = snapshot.results();
        List<Problem> errors = results.faults(Severity.ERROR);
        if (!errors.isEmpty()) {
            return new Standing(StatusMessage.of(errors), () -> go(snapshot, errors.get(0)));
        }
        List<Problem> warnings = results.faults(Severity.WARNING);
        String caveat =
                warnings.isEmpty() ? "" : warnings.size() + (warnings.size() == 1 ? " warning. " : " warnings. ");
        List<Judgement> judgements = results.requirements();
        if (judgements.isEmpty()) {
            return new Standing(
                    StatusMessage.plain(caveat
                            + "There is no requirement, so no verdict yet. Click here to add a SIL requirement."),
                    () -> addRequirement(model));
        }
        Judgement worst = results.worstFirst().get(0);
        String text = judgements.size() == 1
                ? worst.message()
                : new VerdictSummary(results).text()
                        + (worst.verdict() == Verdict.MET ? ", as to random failures." : ". " + worst.message());
        return new Standing(
                new StatusMessage(MessageSeverity.of(worst.verdict()), caveat + text),
                () -> snapshot.live(worst.requirement()).ifPresent(live -> host.reveal(live, Optional.empty())));
    }

    private void go(AnalysisSnapshot snapshot, Problem problem) {
        problem.element().flatMap(snapshot::live).ifPresent(live -> host.reveal(live, problem.feature()));
    }

    private void addRequirement(Model model) {
        host.model().edit("Add SIL requirement", edit -> TablePage.addSilRequirement(edit, model, ""));
        host.edit(model.getRequirements().get(model.getRequirements().size() - 1), Literals.SIL_REQUIREMENT__SIL);
    }
}

package org.phasemark.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.phasemark.analysis.Reduced;
import org.phasemark.chart.ChartRequest;

/** Chooses the systems to draw in one chart. */
final class OverlayDialog extends Dialog {
    private static final List<ChartRequest.Kind> KINDS = ChartRequest.Kind.OVERLAID;

    private final List<String> offered;
    private ChartRequest request;
    private Combo kind;
    private CheckboxTableViewer systems;

    OverlayDialog(Shell parent, List<String> offered, ChartRequest start) {
        super(parent);
        this.offered = offered;
        request = start;
    }

    ChartRequest request() {
        return request;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Overlay Systems");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("&Curve:");
        kind = new Combo(area, SWT.READ_ONLY);
        KINDS.forEach(choice -> kind.add(choice.label()));
        kind.select(Math.max(0, KINDS.indexOf(request.kind())));
        GridDataFactory.fillDefaults().applyTo(kind);
        new Label(area, SWT.NONE).setText("&Systems:");
        systems = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
        systems.setContentProvider(ArrayContentProvider.getInstance());
        systems.setInput(offered);
        systems.setCheckedElements(request.systems().toArray());
        systems.addCheckStateListener(
                event -> getButton(IDialogConstants.OK_ID).setEnabled(systems.getCheckedElements().length > 0));
        GridDataFactory.fillDefaults().grab(true, true).hint(320, 220).applyTo(systems.getControl());
        return area;
    }

    @Override
    protected void okPressed() {
        request = new ChartRequest(
                KINDS.get(kind.getSelectionIndex()),
                Arrays.stream(systems.getCheckedElements()).map(String::valueOf).toList(),
                request.horizon(),
                Reduced.Limit.NONE,
                "",
                false);
        super.okPressed();
    }
}

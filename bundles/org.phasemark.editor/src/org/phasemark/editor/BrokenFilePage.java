package org.phasemark.editor;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.TextEditor;
import org.phasemark.editor.widget.MessageLabel;
import org.phasemark.editor.widget.StatusMessage;

/** The text of a file that does not load, under the reason. The editor shows the model again once the file loads. */
final class BrokenFilePage extends TextEditor {
    private MessageLabel reason;

    @Override
    public void createPartControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        reason = new MessageLabel(body, 2);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(reason);
        Composite holder = new Composite(body, SWT.NONE);
        holder.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        super.createPartControl(holder);
        // An element is one long line, and scrolling to its error would hide the start of all lines.
        setWordWrap(true);
        // Where a wrapped line lies is known only once the page has its width.
        StyledText text = getSourceViewer().getTextWidget();
        text.addListener(
                SWT.Resize,
                event -> text.getDisplay().asyncExec(() -> {
                    if (!text.isDisposed()) {
                        text.showSelection();
                    }
                }));
    }

    /** Shows why the resource did not load, and puts the caret there. */
    void showError(Resource resource) {
        if (resource.getErrors().isEmpty()) {
            return;
        }
        Resource.Diagnostic error = resource.getErrors().get(0);
        String place = error.getLine() > 0 ? "Line " + error.getLine() + ": " : "";
        reason.show(StatusMessage.error("This file does not load; mend it and save. " + place + error.getMessage()));
        IDocument document = getDocumentProvider().getDocument(getEditorInput());
        if (document != null && error.getLine() > 0) {
            try {
                IRegion line = document.getLineInformation(Math.min(error.getLine(), document.getNumberOfLines()) - 1);
                selectAndReveal(line.getOffset() + Math.min(Math.max(0, error.getColumn() - 1), line.getLength()), 0);
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }
    }
}

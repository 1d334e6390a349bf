package org.phasemark.editor.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.fieldassist.ContentAssistCommandAdapter;

/** The list of proposals under a text field. */
final class ContentAssist {
    private static final int MOST_PROPOSALS = 300;

    private record Offer(InputRules.Proposal proposal) implements IContentProposal {
        @Override
        public String getContent() {
            return proposal.replacement();
        }

        @Override
        public int getCursorPosition() {
            return 0;
        }

        @Override
        public String getLabel() {
            return proposal.label();
        }

        @Override
        public String getDescription() {
            return proposal.description().isEmpty() ? null : proposal.description();
        }
    }

    private final Text text;
    private final Supplier<List<InputRules.Proposal>> proposals;
    private final ContentProposalAdapter adapter;

    ContentAssist(Text text, Supplier<List<InputRules.Proposal>> proposals, Consumer<InputRules.Proposal> chosen) {
        this.text = text;
        this.proposals = proposals;
        adapter = new ContentAssistCommandAdapter(
                text,
                new TextContentAdapter(),
                (contents, caret) -> proposals.get().stream()
                        .limit(MOST_PROPOSALS)
                        .map(Offer::new)
                        .toArray(IContentProposal[]::new),
                null,
                new char[0]);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.setLabelProvider(LabelProvider.createTextImageProvider(
                offer -> ((Offer) offer).getLabel(),
                offer -> ((Offer) offer)
                        .proposal()
                        .icon()
                        .map(EditorIcons::image)
                        .orElse(null)));
        adapter.addContentProposalListener(
                (IContentProposalListener) offer -> chosen.accept(((Offer) offer).proposal()));
    }

    /** Opens the list, if there is anything to propose, once the current event is over. */
    void open(boolean small) {
        text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed() && text.isFocusControl() && !isOpen()) {
                int count = proposals.get().size();
                if (count > 0) {
                    int rows = small ? Math.min(count, 8) : 8;
                    adapter.setPopupSize(new Point(
                            Math.max(text.getSize().x, small ? 200 : 320), rows * (text.getLineHeight() + 9) + 8));
                    adapter.openProposalPopup();
                }
            }
        });
    }

    boolean isOpen() {
        return adapter.isProposalPopupOpen();
    }

    boolean hasFocus() {
        return adapter.hasProposalPopupFocus();
    }

    void close() {
        adapter.closeProposalPopup();
    }
}

package org.phasemark.design.properties;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.phasemark.design.sirius.SiriusEditors;
import org.phasemark.design.sirius.SiriusExtension;
import org.phasemark.design.sirius.SiriusViews;
import org.phasemark.editor.document.OpenModels;

/** Gives the editors of the viewpoint's representations their properties page. Other editors keep that of Sirius. */
public final class PropertiesProvider extends SiriusExtension {
    public PropertiesProvider() {
        super("org.eclipse.sirius.ui", "tools.api.properties.ISiriusPropertySheetPageProvider");
    }

    /** Sirius calls this, and takes null for no. */
    public IPropertySheetPage getPropertySheetPage(Object part, String contributor) {
        return SiriusEditors.representation(part)
                .flatMap(SiriusViews::target)
                // A session that has just opened is about to take the model in.
                .map(subject -> OpenModels.open(subject.eResource().getURI()))
                .map(model -> new RepresentationProperties((IEditorPart) part, model))
                .orElse(null);
    }
}

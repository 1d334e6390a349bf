package org.phasemark.editor.navigation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.phasemark.model.NamedElement;
import org.phasemark.model.edit.ElementUse;

/** Lists the uses that the last Find References found. It keeps their addresses, and no model. */
public final class ReferencesView extends ViewPart {
    public static final String ID = "org.phasemark.editor.references";

    private record Reference(URI element, EStructuralFeature feature, String place, String text) {
        static Reference of(ElementUse use) {
            return new Reference(
                    EcoreUtil.getURI(use.element()),
                    use.feature(),
                    "T" + use.text().substring(1),
                    use.element().eGet(use.feature()) instanceof String expression ? expression : "");
        }

        String file() {
            return element.isPlatformResource()
                    ? element.toPlatformString(true).substring(1)
                    : element.trimFragment().toFileString();
        }
    }

    private TableViewer viewer;

    @Override
    public void createPartControl(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        body.setLayout(layout);
        viewer = new TableViewer(body, SWT.FULL_SELECTION | SWT.SINGLE);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column(layout, "Used by", 4, Reference::place);
        column(layout, "Expression", 3, Reference::text);
        column(layout, "File", 2, Reference::file);
        viewer.addOpenListener(event -> {
            if (viewer.getStructuredSelection().getFirstElement() instanceof Reference reference) {
                NameNavigation.open(reference.element(), Optional.of(reference.feature()));
            }
        });
        setContentDescription("Select a name in a model and choose Find References.");
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    void show(NamedElement element, List<ElementUse> uses) {
        viewer.setInput(uses.stream().map(Reference::of).toList());
        setContentDescription(element.getName()
                + switch (uses.size()) {
                    case 0 -> " is not used in the workspace.";
                    case 1 -> " is used in one place.";
                    default -> " is used in " + uses.size() + " places.";
                });
    }

    private void column(TableColumnLayout layout, String title, int weight, Function<Reference, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Reference) row)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }
}

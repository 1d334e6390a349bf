package org.phasemark.ui.internal.wizard;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The choice of what a new model starts as. */
final class TemplatePage extends WizardPage {
    private ModelTemplate chosen = ModelTemplate.TWO_OUT_OF_TWO;

    TemplatePage() {
        super("template");
        setTitle("Template");
        setDescription("Choose a model to start from. Its values are placeholders for your own.");
    }

    ModelTemplate template() {
        return chosen;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(0, 2).applyTo(page);
        for (ModelTemplate template : ModelTemplate.values()) {
            Button choice = new Button(page, SWT.RADIO);
            choice.setText(template.label());
            choice.setSelection(template == chosen);
            choice.addListener(SWT.Selection, event -> chosen = choice.getSelection() ? template : chosen);
            GridDataFactory.fillDefaults().indent(0, 8).applyTo(choice);
            Label description = new Label(page, SWT.WRAP);
            description.setText(template.description());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .indent(24, 0)
                    .hint(480, SWT.DEFAULT)
                    .applyTo(description);
        }
        setControl(page);
    }
}

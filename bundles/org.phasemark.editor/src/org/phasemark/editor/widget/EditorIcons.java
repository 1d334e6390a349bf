package org.phasemark.editor.widget;

import java.net.URL;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.phasemark.editor.document.ModelDocument;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;

/** The editor's own icons, and those of elements. */
public final class EditorIcons {
    private EditorIcons() {}

    public static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(EditorIcons.class.getResource("/icons/" + name + ".svg"));
    }

    public static ImageDescriptor of(ModelDocument model, Element element) {
        return ImageDescriptor.createFromURL((URL) model.items().getImage(element));
    }

    /** The icon that a new element of the class has. */
    public static ImageDescriptor of(ModelDocument model, EClass type) {
        return of(model, (Element) EcoreUtil.create(type));
    }

    public static ImageDescriptor of(ModelDocument model, StateKind kind) {
        State sample = MarkovFactory.eINSTANCE.createState();
        sample.setKind(kind);
        return of(model, sample);
    }

    /** The image, which is shared and lives as long as the display. */
    public static Image image(ImageDescriptor icon) {
        ResourceManager images = JFaceResources.getResources();
        Image known = images.find(icon);
        return known != null ? known : images.create(icon);
    }
}

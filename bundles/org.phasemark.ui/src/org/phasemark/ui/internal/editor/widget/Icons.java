package org.phasemark.ui.internal.editor.widget;

import java.net.URL;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovFactory;
import org.phasemark.model.State;
import org.phasemark.model.StateKind;
import org.phasemark.ui.internal.editor.document.OpenModel;

/** The editor's own icons, and those of elements. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor named(String name) {
        return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/editor/" + name + ".svg"));
    }

    public static ImageDescriptor of(OpenModel model, Element element) {
        return ImageDescriptor.createFromURL((URL) model.items().getImage(element));
    }

    /** The icon that a new element of the class has. */
    public static ImageDescriptor of(OpenModel model, EClass type) {
        return of(model, (Element) EcoreUtil.create(type));
    }

    public static ImageDescriptor of(OpenModel model, StateKind kind) {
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

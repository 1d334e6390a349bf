package org.phasemark.design.sirius;

import static org.phasemark.design.sirius.ReflectiveCalls.call;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.ui.IEditorPart;

/**
 * An extension that takes over Cut, Copy and Paste in the viewpoint's diagrams, from the keyboard and from every menu.
 * Other diagrams, and what the subclass declines, stay with Sirius.
 */
public abstract class SiriusClipboardActions extends SiriusExtension {
    private static final String ACTIONS = "org.eclipse.gmf.runtime.common.ui.services.action";

    private final Object usual = ReflectiveCalls.create(ReflectiveCalls.type(
            "org.eclipse.sirius.diagram.ui", "tools.internal.clipboard.SiriusClipboardGlobalActionHandlerProvider"));

    /** GMF asks for a handler once for each class in the selection, and runs each different one. */
    private final Map<Object, Object> handlers = new WeakHashMap<>();

    protected SiriusClipboardActions() {
        super(ACTIONS, "global.IGlobalActionHandlerProvider");
    }

    @Override
    protected final List<Class<?>> interfaces() {
        return List.of(
                super.interfaces().get(0),
                ReflectiveCalls.type("org.eclipse.gmf.runtime.common.core", "service.IProvider"));
    }

    /** Does {@code cut}, {@code copy} or {@code paste}, or returns false to leave it to Sirius. */
    protected abstract boolean perform(String id, IEditorPart editor);

    /** GMF calls this. */
    public final boolean provides(Object operation) {
        return true;
    }

    /** GMF calls this. */
    public final Object getGlobalActionHandler(Object context) {
        Object part = call(context, "getActivePart");
        return SiriusEditors.representation(part).isEmpty()
                ? call(usual, "getGlobalActionHandler", context)
                : handlers.computeIfAbsent(
                        call(usual, "getGlobalActionHandler", context),
                        any -> new ActionHandler(new WeakReference<>(any)).create());
    }

    /** It holds Sirius's handler weakly, so that both go with their editor. */
    private final class ActionHandler extends SiriusExtension {
        private final WeakReference<Object> fallback;

        ActionHandler(WeakReference<Object> fallback) {
            super(ACTIONS, "global.IGlobalActionHandler");
            this.fallback = fallback;
        }

        @SuppressWarnings("unused") // GMF calls it.
        public boolean canHandle(Object context) {
            // What the clipboard holds may change before GMF asks again.
            return true;
        }

        @SuppressWarnings("unused") // GMF calls it.
        public Object getCommand(Object context) {
            boolean done = perform((String) call(context, "getActionId"), (IEditorPart) call(context, "getActivePart"));
            return done || !(Boolean) call(fallback.get(), "canHandle", context)
                    ? null
                    : call(fallback.get(), "getCommand", context);
        }
    }
}

package org.phasemark.design.sirius;

import static org.phasemark.design.sirius.ReflectiveCalls.call;
import static org.phasemark.design.sirius.ReflectiveCalls.constant;
import static org.phasemark.design.sirius.ReflectiveCalls.instance;
import static org.phasemark.design.sirius.ReflectiveCalls.type;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.ISaveablesSource;
import org.eclipse.ui.Saveable;

/** The side of a session that faces the workbench: its editors, and how it saves and reloads its files. */
public final class SiriusEditingSession {
    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";
    private static final String COMMON = "org.eclipse.sirius.common";

    private final Object session;
    private final Object editing;

    /** Sirius counts only editors that implement an interface of its own, so each of ours has a proxy. */
    private final Map<IEditorPart, IEditorPart> proxies = new HashMap<>();

    public SiriusEditingSession(SiriusSession open) {
        session = open.session();
        editing = call(instance(UI, "business.api.session.SessionUIManager"), "getOrCreateUISession", session);
        call(editing, "open");
    }

    public Saveable saveable() {
        return ((ISaveablesSource) editing).getSaveables()[0];
    }

    /** Sirius's own editors, and the proxies of those that were attached. */
    public List<IEditorPart> editors() {
        return ((Collection<?>) call(editing, "getSiriusEditors"))
                .stream().map(IEditorPart.class::cast).toList();
    }

    /** The editor must implement all that {@code ISiriusEditor} extends. */
    public void attach(IEditorPart editor) {
        proxies.put(editor, (IEditorPart) proxy(
                type(UI, "business.api.editor.ISiriusEditor"),
                (self, method, arguments) ->
                        method.getName().equals("equals") ? self == arguments[0] : forward(editor, method, arguments)));
        call(editing, "attachEditor", proxies.get(editor));
    }

    /** @param discard whether the unsaved edits are dropped if this is the last editor */
    public void detach(IEditorPart editor, boolean discard) {
        call(editing, "detachEditor", proxies.remove(editor), discard);
    }

    public int promptToSaveOnClose(IEditorPart editor) {
        return (Boolean) call(editing, "needToBeSavedOnClose", proxies.get(editor))
                ? (Integer) call(editing, "promptToSaveOnClose")
                : ISaveablePart2.DEFAULT;
    }

    /**
     * Sirius takes it for Close All once each editor has been asked, and goes on doing so if they then stay open. It
     * counts anew whenever an editor is detached, even one that it never had.
     */
    public void forgetClosingEditors() {
        Class<?> editors = type(UI, "business.api.editor.ISiriusEditor");
        call(editing, "detachEditor", ReflectiveCalls.implement(editors, "dispose", unused -> {}));
    }

    /** Sirius notices Close All only if its list has the order of the workbench, and cannot sort proxies itself. */
    public void sortEditors(List<IEditorPart> order) {
        List<IEditorPart> known =
                order.stream().map(each -> proxies.getOrDefault(each, each)).toList();
        List<IEditorPart> sorted =
                editors().stream().sorted(Comparator.comparing(known::indexOf)).toList();
        if (!proxies.isEmpty() && !sorted.equals(editors())) {
            for (IEditorPart editor : sorted) {
                call(editing, "detachEditor", editor);
                call(editing, "attachEditor", editor);
            }
        }
    }

    /** Reads a file again, in the calling thread, and drops its edits. */
    public void reload(Resource file) {
        Class<?> statuses = type(COMMON, "tools.api.resource.ResourceSetSync$ResourceStatus");
        try {
            Object change = type(COMMON, "tools.api.resource.ResourceSyncClient$ResourceStatusChange")
                    .getConstructor(Resource.class, statuses, statuses)
                    .newInstance(file, constant(statuses, "CHANGES_CANCELED"), constant(statuses, "CHANGED"));
            call(session, "statusesChanged", List.of(change));
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("This version of Sirius cannot be told to reload a file", missing);
        }
    }

    /** Keeps Sirius from reacting to a change or a deletion on disk if the caller, on any thread, takes that over. */
    public void interceptFileChanges(Predicate<Resource> takenOver) {
        Object usual = call(session, "getReloadingPolicy");
        call(
                session,
                "setReloadingPolicy",
                proxy(
                        type(CORE, "business.api.session.ReloadingPolicy"),
                        (self, method, arguments) -> method.getName().equals("getActions")
                                        && !((Enum<?>) arguments[2]).name().equals("CHANGES_CANCELED")
                                        && takenOver.test((Resource) arguments[1])
                                ? List.of()
                                : forward(usual, method, arguments)));
    }

    /** Each save, on any thread, goes through the caller, who gets the session's files and what writes those of them that need it. */
    public void interceptSaving(BiConsumer<List<Resource>, Consumer<List<Resource>>> saving) {
        Object usual = call(session, "getSavingPolicy");
        call(
                session,
                "setSavingPolicy",
                proxy(type(CORE, "business.api.session.SavingPolicy"), (self, method, arguments) -> {
                    if (!method.getName().equals("save")) {
                        return forward(usual, method, arguments);
                    }
                    List<Resource> files = new ArrayList<>();
                    ((Iterable<?>) arguments[0]).forEach(file -> files.add((Resource) file));
                    List<Object> written = new ArrayList<>();
                    saving.accept(
                            files,
                            chosen -> written.addAll((Collection<?>)
                                    forward(usual, method, new Object[] {chosen, arguments[1], arguments[2]})));
                    return written;
                }));
    }

    /** Tells, on any thread, that the session is about to unload its files. */
    public void onClosing(Runnable closing) {
        Class<?> listeners = type(CORE, "business.api.session.SessionListener");
        call(session, "addListener", ReflectiveCalls.implement(listeners, "notify", kind -> {
            if (kind.equals(constant(listeners, "CLOSING"))) {
                closing.run();
            }
        }));
    }

    private static Object proxy(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static Object forward(Object receiver, Method method, Object[] arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(thrown.getCause());
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(hidden);
        }
    }
}

package org.phasemark.design.sirius;

/** An extension that is told of each session of Sirius once it is open, whoever has opened it. */
public abstract class SiriusSessionListener extends SiriusExtension {
    private static final String CORE = "org.eclipse.sirius";

    protected SiriusSessionListener() {
        super(CORE, "business.api.session.SessionManagerListener");
    }

    /** Sirius calls this. */
    public final void notify(Object session, int kind) {
        Class<?> kinds = ReflectiveCalls.type(CORE, "business.api.session.SessionListener");
        if (ReflectiveCalls.constant(kinds, "OPENED").equals(kind)) {
            opened(new SiriusSession(session));
        }
    }

    /** Any thread may call it. Listeners that it adds to the session end with that. */
    protected abstract void opened(SiriusSession session);
}

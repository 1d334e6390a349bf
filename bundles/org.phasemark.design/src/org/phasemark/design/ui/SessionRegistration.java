package org.phasemark.design.ui;

import org.phasemark.design.session.OpenSessions;

/** Sirius makes one of these when its first session starts, and tells it of all sessions. */
public final class SessionRegistration extends OpenSessions {
    public SessionRegistration() {
        super(RepresentationOpener::reopen);
    }
}

package org.phasemark.model.resource;

import java.io.IOException;
import java.util.List;

/** The content of a file is not a model. */
final class MalformedModelException extends IOException {
    private static final long serialVersionUID = 1L;

    private final transient List<LoadError> errors;

    MalformedModelException(List<LoadError> errors) {
        super(errors.get(0).toString());
        this.errors = List.copyOf(errors);
    }

    List<LoadError> errors() {
        return errors;
    }
}

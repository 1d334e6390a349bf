package org.phasemark.model.resource;

import org.eclipse.emf.ecore.resource.Resource;

/** Why a file does not load. Line and column count from 1, and are 0 where the cause has no place. */
record LoadError(String location, int line, int column, String message) implements Resource.Diagnostic {
    @Override
    public String getLocation() {
        return location;
    }

    @Override
    public int getLine() {
        return line;
    }

    @Override
    public int getColumn() {
        return column;
    }

    @Override
    public String getMessage() {
        return message;
    }

    @Override
    public String toString() {
        return line > 0 ? message + " (line " + line + ", column " + column + ")" : message;
    }
}

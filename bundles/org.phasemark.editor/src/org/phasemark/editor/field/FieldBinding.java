package org.phasemark.editor.field;

import org.phasemark.model.Element;

/** A field of one element. */
public record FieldBinding(Element element, ElementField field) {}

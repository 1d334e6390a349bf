package org.phasemark.ui.internal.editor.field;

import org.phasemark.model.Element;

/** A field of one element. */
public record Binding(Element element, Field field) {}

package org.phasemark.editor.widget;

import java.util.function.UnaryOperator;

/**
 * A place to type into.
 *
 * @param text what it holds now
 * @param hint says what belongs there
 * @param commit puts new text into the model and returns remarks, or throws an {@code EditRefusedException}
 */
public record TextEntry(String text, InputRules input, String hint, UnaryOperator<String> commit) {}

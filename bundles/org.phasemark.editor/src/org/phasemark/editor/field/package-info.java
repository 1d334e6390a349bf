/**
 * What can be seen and set about each kind of element, as text. An {@code ElementField} is one such thing, and
 * {@code ElementFields} lists them for each class of the metamodel. Tables, forms, the Properties view and pasting all
 * go through the same fields.
 */
package org.phasemark.editor.field;

/**
 * What the readers of all formats share, and the reader of our JSON form.
 *
 * <p>A reader takes an {@code InputFile}, decoded as a {@code TextFile} if it is text, and fills a {@code FileContent}
 * with parameters, transitions and {@code StateAttributes}, within the {@code ImportLimits}. {@code StateNumbering}
 * numbers states that are known by name, and {@code MisspeltStateCheck} and {@code NeverFailingStates} look for slips
 * that would hide a way to failure. {@code ModelPopulator} finally turns the content into elements of a model.
 */
package org.phasemark.exchange.internal.read;

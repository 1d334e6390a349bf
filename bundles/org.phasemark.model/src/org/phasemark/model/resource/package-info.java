/**
 * Loads and saves {@code .markov} files, wholly or not at all. Start with
 * {@link org.phasemark.model.resource.ModelFiles}.
 *
 * <p>To load, a {@link org.phasemark.model.resource.MarkovResource} has {@code TextDecoder} decode the bytes and
 * {@code ModelReader} parse them; {@code ModelHandler} maps the tags to features, and {@code ModelAssembly} sets the
 * values and links the references. To save, {@code ModelWriter} makes the text and
 * {@link org.phasemark.model.resource.AtomicFiles} puts it in place. {@code DerivedIds} and {@code IdIndex} give each
 * element its lasting id, and {@code LocalUris} gives each file one address.
 */
package org.phasemark.model.resource;

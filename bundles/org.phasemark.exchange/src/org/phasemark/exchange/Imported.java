package org.phasemark.exchange;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/**
 * A model made from a file of another format.
 *
 * @param model lies in a resource of its own, which is not saved yet
 * @param files those that were read: the one named, and any that belong to it
 * @param warnings what the user should check
 * @param lines the lines of the imported file from which elements come, where that is known
 */
public record Imported(Model model, List<URI> files, List<Remark> warnings, Map<Element, Integer> lines) {}

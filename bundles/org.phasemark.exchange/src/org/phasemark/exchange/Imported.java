package org.phasemark.exchange;

import java.util.List;
import java.util.Map;
import org.phasemark.model.Element;
import org.phasemark.model.Model;

/**
 * A model made from a file of another format.
 *
 * @param model lies in a resource of its own, which is not saved yet
 * @param warnings what the user should check
 * @param lines the lines of the imported file from which elements come, where that is known
 */
public record Imported(Model model, List<Remark> warnings, Map<Element, Integer> lines) {}

package org.phasemark.model.scope;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.phasemark.model.Import;
import org.phasemark.model.Model;

/**
 * Where an import leads.
 *
 * @param uri the imported file; the empty URI if the location is not that of a local model file
 * @param model its content if it loads, even if the import is part of a cycle
 * @param problem a sentence that says what is wrong with the import
 */
public record ImportLink(Import element, URI uri, Optional<Model> model, Optional<String> problem) {}

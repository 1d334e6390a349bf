package org.phasemark.ui.internal.study;

import java.util.List;
import org.phasemark.analysis.study.Output;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.scope.ModelScope;

/** The names that the form of a study proposes. */
record StudyProposals(List<String> parameters, List<String> outputs, List<String> requirements) {
    static StudyProposals of(Model model) {
        ModelScope scope = ModelScope.of(model);
        return new StudyProposals(
                scope.names().stream()
                        .filter(name -> scope.lookup(name).stream().allMatch(Parameter.class::isInstance))
                        .toList(),
                Output.all(model).stream().map(Output::name).distinct().toList(),
                model.getRequirements().stream()
                        .map(requirement -> Output.of(requirement).name())
                        .distinct()
                        .toList());
    }
}

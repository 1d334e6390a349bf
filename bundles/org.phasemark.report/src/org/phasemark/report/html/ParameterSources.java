package org.phasemark.report.html;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.Options.Setting;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.NamedElement;
import org.phasemark.model.Parameter;
import org.phasemark.model.expression.Names;
import org.phasemark.model.scope.ModelScope;
import org.phasemark.report.html.HtmlPage.Text;

/** The source of each parameter's value. The one that a model cites does not vouch for a value that was set. */
final class ParameterSources {
    private final ModelScope scope;
    private final SourceFiles sources;
    private final Map<NamedElement, Setting> last = new IdentityHashMap<>();
    private final Map<NamedElement, Parameter> rows = new IdentityHashMap<>();

    /** @param tabled the rows of the tables from which settings were made */
    ParameterSources(Analysis analysis, List<Parameter> tabled, SourceFiles sources) {
        scope = ModelScope.of(analysis.model());
        this.sources = sources;
        analysis.options().settings().forEach(setting -> named(setting.name()).forEach(set -> last.put(set, setting)));
        tabled.forEach(row -> named(row.getName()).forEach(set -> rows.put(set, row)));
    }

    Text source(Parameter parameter) {
        return Optional.ofNullable(last.get(parameter))
                .map(setting -> Optional.ofNullable(rows.get(parameter))
                        .filter(row -> row.getExpression().equals(setting.expression()))
                        .map(row -> cited(row).over("set to " + row.getExpression() + " in " + sources.name(row)))
                        .orElse(Text.plain("set for this report")
                                .over("to " + setting.expression().strip())))
                .orElse(cited(parameter));
    }

    /** The source of the value that is used; blank if it has none. */
    String vouching(Parameter parameter) {
        Setting setting = last.get(parameter);
        if (setting == null) {
            return ModelWords.orElse(parameter.getSource(), "");
        }
        Parameter row = rows.get(parameter);
        return row != null && row.getExpression().equals(setting.expression())
                ? ModelWords.orElse(row.getSource(), "")
                : "";
    }

    private static Text cited(Parameter parameter) {
        return Text.plain(ModelWords.orElse(parameter.getSource(), "not given"));
    }

    private List<NamedElement> named(String name) {
        String[] parts = name.split("\\.", 2);
        return scope.aliased(plain(parts[0]))
                .filter(imported -> parts.length == 2)
                .map(imported -> imported.lookup(plain(parts[1])))
                .orElse(scope.lookup(plain(name)));
    }

    private static String plain(String name) {
        return Names.normalize(name.strip().replaceFirst("^'(.*)'$", "$1").replace("''", "'"));
    }
}

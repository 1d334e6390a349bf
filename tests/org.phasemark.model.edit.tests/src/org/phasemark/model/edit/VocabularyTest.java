package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Measure;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.State;
import org.phasemark.model.expression.ExpressionParser;

class VocabularyTest {
    private OpenModels models;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        models = new OpenModels(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        outside | mttf(More.                    | failed Ok Down
        outside | 2 * f(lib.S(k = (1 + 2)).     | failed Ok Down
        outside | f(1, 'P'.                     | failed Ok Down
        outside | lib.                          | lambda k S Test Other P inside
        outside | 1 +                           | lambda More outside k S Test Other P inside lib
        outside | f(lib.S.Down[                 | k failed Ok Down lambda More outside S Test Other P inside lib
        outside | 1.                            | ''
        outside | nothing.                      | ''
        repair  | 2 *                           | k lambda More outside S Test Other P inside lib
        seen    | not                           | k failed Ok Down lambda S Test Other P inside
        """)
    void offersWhatCanFollow(String id, String start, String names) {
        assertEquals(
                names,
                vocabulary(id).after(start).stream().map(Vocabulary.Word::name).collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        outside | f(lib.S.Down[k == 1], 1/h, S[failed]) | ''
        outside | lamda * f(S.Dwon, lib.x)             | lamda Dwon x
        rule    | atEnd(Down) + Down                   | Down
        """)
    void findsUnknownNames(String id, String text, String unknown) {
        assertEquals(
                unknown,
                vocabulary(id).unknownNames(ExpressionParser.parse(text)).stream()
                        .map(span -> text.substring(span.start(), span.end()))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void anAliasIsRenamedWithItsUses() throws IOException {
        Model user = (Model) models.get("own", Parameter.class).eContainer();
        models.execute(ModelCommands.set(models.domain, user.getImports().get(1), Literals.IMPORT__ALIAS, "parts"));
        assertEquals("parts.lambda", models.get("own", Parameter.class).getExpression());
        assertTrue(models.saved().contains("parts.S.Down"));
    }

    @Test
    void anExponentIsRenamedAndItsUnitIsNot() throws IOException {
        Measure inside = models.get("inside", Measure.class);
        inside.setExpression("10^lambda d");
        models.execute(ModelCommands.rename(models.domain, models.get("lambda", Parameter.class), "n"));
        assertEquals("10^n d", inside.getExpression());
        assertEquals(List.of(), vocabulary("inside").unknownNames(ExpressionParser.parse("10^n d + 10^-n/h")));
    }

    @Test
    void aStateIsRenamedInsideASelection() throws IOException {
        Measure inside = models.get("inside", Measure.class);
        inside.setExpression("f(S[Down and k == 1], Other[Down])");
        models.execute(ModelCommands.rename(models.domain, models.get("down", State.class), "Lost"));
        assertEquals("f(S[Lost and k == 1], Other[Down])", inside.getExpression());
    }

    @Test
    void aSystemMayNotHideAnAlias() {
        assertTrue(ModelCommands.renameProblem(models.get("More", Chain.class), "lib")
                .orElseThrow()
                .contains("something else"));
    }

    private Vocabulary vocabulary(String id) {
        return Vocabulary.of(models.get(id, Element.class), Literals.MEASURE__EXPRESSION);
    }
}

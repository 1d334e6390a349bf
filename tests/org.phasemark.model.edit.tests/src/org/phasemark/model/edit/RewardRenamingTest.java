package org.phasemark.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phasemark.model.Measure;
import org.phasemark.model.NamedElement;

class RewardRenamingTest {
    private static final String COSTS = """
        <parameters id="price" name="Stuck" expression="3"/>
        <systems xsi:type="markov:Chain" id="C" name="C">
          <counters id="n" name="n" initial="0"/><states id="go" name="Go"/><states id="stuck" name="Stuck"/>
        </systems>
        <systems xsi:type="markov:PhasedSystem" id="Q" name="Q">
          <stages xsi:type="markov:Phase" id="wait" name="Wait" chain="C" duration="1"/>
        </systems>
        <measures id="cost" name="cost"
          expression="accumulated(Q, n*Stuck, Stuck) + transitions(C, Stuck, Go, 1) + phaseEnds(Q, Wait, 1)"/>
        """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        stuck | accumulated(Q, n*X, Stuck) + transitions(C, X, Go, 1) + phaseEnds(Q, Wait, 1)
        price | accumulated(Q, n*Stuck, X) + transitions(C, Stuck, Go, 1) + phaseEnds(Q, Wait, 1)
        n     | accumulated(Q, X*Stuck, Stuck) + transitions(C, Stuck, Go, 1) + phaseEnds(Q, Wait, 1)
        wait  | accumulated(Q, n*Stuck, Stuck) + transitions(C, Stuck, Go, 1) + phaseEnds(Q, X, 1)
        """)
    void aNewNameReachesRewards(String id, String expected, @TempDir Path folder) throws IOException {
        OpenModels models = new OpenModels(folder);
        models.open(folder.resolve("costs.markov"), COSTS);
        models.execute(ModelCommands.rename(models.domain, models.get(id, NamedElement.class), "X"));
        assertEquals(expected, models.get("cost", Measure.class).getExpression());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        down  | Failed*expected(G, Stuck*Down + Failed)
        stuck | Failed*expected(G, Stuck*Down + Failed)
        price | Failed*expected(G, X*Down + Failed)
        count | X*expected(G, Stuck*Down + Failed)
        """)
    void theRewardOfAGroupNamesNoStateOfItsBlocks(String id, String expected, @TempDir Path folder) throws IOException {
        OpenModels models = new OpenModels(folder);
        models.open(folder.resolve("costs.markov"), """
            <parameters id="price" name="Stuck" expression="3"/>
            <parameters id="count" name="Failed" expression="2"/>
            <systems xsi:type="markov:Chain" id="C" name="C">
              <states id="down" name="Down"/><states id="stuck" name="Stuck"/>
            </systems>
            <systems xsi:type="markov:VotingGroup" id="G" name="G" needed="1"><blocks name="B" system="C"/></systems>
            <measures id="cost" name="cost" expression="Failed*expected(G, Stuck*Down + Failed)"/>
            """);
        models.execute(ModelCommands.rename(models.domain, models.get(id, NamedElement.class), "X"));
        assertEquals(expected, models.get("cost", Measure.class).getExpression());
    }
}

package org.phasemark.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasemark.analysis.Analysis;
import org.phasemark.diagram.text.ModelWords;
import org.phasemark.model.Block;
import org.phasemark.model.Chain;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.VotingGroup;

/** The diagram whose nodes are systems. */
final class HierarchyDiagram {
    private final DiagramBuilder sketch = new DiagramBuilder();
    private final List<MarkovSystem> systems = new ArrayList<>();
    private final Map<MarkovSystem, Integer> nodes = new HashMap<>();
    private final Analysis analysis;

    private HierarchyDiagram(Analysis analysis) {
        this.analysis = analysis;
    }

    static Diagram of(Analysis analysis, String title, List<MarkovSystem> roots) {
        HierarchyDiagram diagram = new HierarchyDiagram(analysis);
        roots.forEach(diagram::node);
        for (int i = 0; i < diagram.systems.size(); i++) {
            MarkovSystem user = diagram.systems.get(i);
            analysis.uses(user).forEach(used -> diagram.edge(user, used));
        }
        return diagram.sketch.finish(title, ModelWords.count(diagram.systems.size(), "system"), Diagram.Flow.DOWN);
    }

    private int node(MarkovSystem system) {
        return nodes.computeIfAbsent(system, key -> {
            systems.add(system);
            SystemPicture picture = SystemPicture.of(system);
            return sketch.node(
                    system,
                    picture.shape(),
                    List.of(ModelWords.name(system), picture.caption()),
                    system.eContainer() != analysis.model());
        });
    }

    private void edge(MarkovSystem user, MarkovSystem used) {
        List<Block> blocks = user instanceof VotingGroup group
                ? group.getBlocks().stream()
                        .filter(block -> block.getSystem() == used)
                        .toList()
                : List.of();
        boolean base = user instanceof Chain chain && chain.getBase() == used;
        String text = base ? "extends" : SystemPicture.use(user, used);
        if (!blocks.isEmpty()) {
            text = blocks.stream()
                    .map(block -> ModelWords.orElse(block.getCount(), "1"))
                    .collect(Collectors.joining(" + ", "", " ×"));
        }
        Block only = blocks.size() == 1 ? blocks.get(0) : null;
        sketch.edge(only, node(user), node(used), base ? EdgeStyle.DASHED : EdgeStyle.SOLID, List.of(text), false);
    }
}

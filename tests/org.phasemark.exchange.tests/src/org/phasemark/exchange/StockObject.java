package org.phasemark.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** An object that nothing but EMF has loaded, read by the names of its features. */
record StockObject(EObject object) {
    /** Knows no metamodel of ours, so only a schema location leads to one. */
    static ResourceSet newResourceSet() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        return resources;
    }

    static StockObject load(ResourceSet resources, Path file) {
        return new StockObject(
                resources.getResource(SampleFiles.uri(file), true).getContents().get(0));
    }

    /** Follows features. A step such as {@code systems[Pump]} or {@code stages[2]} picks one of many by name or position. */
    Object get(String path) {
        Object value = object;
        for (String step : path.split("\\.")) {
            String[] parts = step.split("[\\[\\]]");
            EObject owner = (EObject) value;
            value = owner.eGet(Objects.requireNonNull(owner.eClass().getEStructuralFeature(parts[0]), step));
            if (parts.length > 1) {
                List<?> many = (List<?>) value;
                value = parts[1].matches("\\d+")
                        ? many.get(Integer.parseInt(parts[1]))
                        : many.stream()
                                .filter(each -> parts[1].equals(new StockObject((EObject) each).get("name")))
                                .findFirst()
                                .orElseThrow();
            }
        }
        return value;
    }

    StockObject at(String path) {
        return new StockObject((EObject) get(path));
    }

    List<StockObject> all(String path) {
        return ((List<?>) get(path))
                .stream().map(each -> new StockObject((EObject) each)).toList();
    }

    double number(String path) {
        return ((Number) get(path)).doubleValue();
    }

    String text(String path) {
        return String.valueOf(get(path));
    }
}

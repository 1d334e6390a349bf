package org.phasemark.architecture;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.phasemark.architecture.CompiledBundle.SourceFile;

/** Reads the public API of bundles from their class files. */
final class ApiReader {
    private static final Set<String> OF_EVERY_OBJECT =
            Set.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z");

    private record ProductType(ClassNode node, CompiledBundle bundle) {
        String name() {
            return node.name.replace('/', '.');
        }

        SourceFile source() {
            return bundle.sources().get(CompiledBundle.topLevel(name()));
        }

        Optional<InnerClassNode> nesting() {
            return node.innerClasses.stream()
                    .filter(inner -> inner.name.equals(node.name))
                    .findFirst();
        }

        Stream<String> directSupertypes() {
            return Stream.concat(Stream.of(node.superName), node.interfaces.stream());
        }
    }

    private final Map<String, ProductType> types = new HashMap<>();

    ApiReader(List<CompiledBundle> bundles) throws IOException {
        for (CompiledBundle bundle : bundles) {
            for (Path file : bundle.classFiles()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, ClassReader.SKIP_CODE);
                types.put(node.name, new ProductType(node, bundle));
            }
        }
    }

    /** The listing to record. It gives an inherited member only once, unless that comes from a hidden type. */
    ApiListing declared() {
        return listing(supertype -> !isApi(supertype));
    }

    /** The listing to compare with a recorded one. It has all inherited members, so that one may move up. */
    ApiListing withInherited() {
        return listing(supertype -> true);
    }

    private ApiListing listing(Predicate<ProductType> inheritsFrom) {
        SortedMap<String, SortedSet<String>> listed = new TreeMap<>();
        types.values().stream().filter(this::isApi).forEach(type -> listed.put(type.name(), facts(type, inheritsFrom)));
        return new ApiListing(listed);
    }

    private boolean isApi(ProductType type) {
        return type.nesting()
                .map(inner -> isVisible(inner.access) && inner.outerName != null && isApi(types.get(inner.outerName)))
                .orElseGet(() -> isVisible(type.node.access)
                        && type.bundle.apiPackages().contains(CompiledBundle.packageOf(type.name())));
    }

    private SortedSet<String> facts(ProductType type, Predicate<ProductType> inheritsFrom) {
        SortedSet<String> facts = new TreeSet<>();
        facts.add("(" + kind(type) + Declarations.typeParameters(type.node) + " in " + type.bundle.name() + ")");
        boolean open = isOpen(type);
        if (open) {
            facts.add(ApiListing.OPEN);
        }
        Set<String> overridden = new HashSet<>();
        for (ProductType owner : lineage(type)) {
            boolean listed = owner == type || inheritsFrom.test(owner);
            Declarations.supertypes(owner.node).forEach((supertype, text) -> {
                boolean foreign = !types.containsKey(supertype);
                if (listed && (foreign || isApi(types.get(supertype)))) {
                    facts.add("extends " + text);
                }
                // A library's type is not read, so it counts as if it had abstract methods.
                if (open && foreign && has(type.node.access, ACC_ABSTRACT)) {
                    facts.add(ApiListing.DUTY + text);
                }
            });
            if (listed) {
                facts.addAll(fields(owner));
            }
            for (MethodNode method : owner.node.methods) {
                if (isMember(method, owner, type) && overridden.add(method.name + method.desc)) {
                    facts.addAll(methodFacts(method, listed, open));
                }
            }
        }
        return facts;
    }

    private static List<String> methodFacts(MethodNode method, boolean listed, boolean open) {
        List<String> facts = new ArrayList<>();
        String text = Declarations.of(method);
        if (listed) {
            facts.add((open && has(method.access, ACC_FINAL) ? "final " : "") + text);
        }
        if (open && has(method.access, ACC_ABSTRACT)) {
            facts.add(ApiListing.DUTY + text);
        }
        return facts;
    }

    private static boolean isMember(MethodNode method, ProductType owner, ProductType type) {
        boolean inherited = !method.name.equals("<init>")
                && !(has(method.access, ACC_STATIC) && has(owner.node.access, ACC_INTERFACE));
        return isVisible(method.access)
                && (owner == type || inherited)
                && !OF_EVERY_OBJECT.contains(method.name + method.desc);
    }

    private static List<String> fields(ProductType owner) {
        List<String> facts = new ArrayList<>();
        int ordinal = 0;
        for (FieldNode field : owner.node.fields) {
            if (has(field.access, ACC_ENUM)) {
                facts.add("constant " + field.name + " at " + ordinal++);
            } else if (owner.source().generated() && field.name.matches(".*_(FEATURE|OPERATION)_COUNT")) {
                facts.add(ApiListing.COUNT + field.name + " = " + field.value);
            } else if (isVisible(field.access)) {
                facts.add(Declarations.of(field));
            }
        }
        return facts;
    }

    /** The type and its supertypes in the product, nearer ones first. */
    private List<ProductType> lineage(ProductType type) {
        List<ProductType> lineage = new ArrayList<>(List.of(type));
        for (int i = 0; i < lineage.size(); i++) {
            lineage.get(i)
                    .directSupertypes()
                    .filter(types::containsKey)
                    .map(types::get)
                    .filter(supertype -> !lineage.contains(supertype))
                    .forEach(lineage::add);
        }
        return lineage;
    }

    private static String kind(ProductType type) {
        int access = type.node.access;
        if (has(access, ACC_INTERFACE | ACC_ENUM | ACC_RECORD)) {
            return has(access, ACC_INTERFACE) ? "interface" : has(access, ACC_ENUM) ? "enum" : "record";
        }
        return has(access, ACC_ABSTRACT) ? "abstract class" : "class";
    }

    /** Generated interfaces grow with the metamodel, and only EMF implements them. */
    private static boolean isOpen(ProductType type) {
        ClassNode node = type.node;
        if (has(node.access, ACC_FINAL) || node.permittedSubclasses != null || isMarkedClosed(type)) {
            return false;
        }
        return has(node.access, ACC_INTERFACE)
                ? !type.source().generated()
                : node.methods.stream().anyMatch(method -> method.name.equals("<init>") && isVisible(method.access));
    }

    /** Whether the Javadoc right before the type's declaration has one of Eclipse's tags for that. */
    private static boolean isMarkedClosed(ProductType type) {
        String simpleName = type.name().replaceFirst(".*[.$]", "");
        return Pattern.compile("@no(implement|extend)\\b[^/]*+/[^{;]*\\b(interface|class) " + simpleName + "\\b")
                .matcher(type.source().text())
                .find();
    }

    private static boolean isVisible(int access) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
    }

    private static boolean has(int access, int anyOf) {
        return (access & anyOf) != 0;
    }
}

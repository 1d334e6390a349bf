package org.phasemark.architecture;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** Writes the parts of a class file much as Java declares them, with all that matters to a caller and no more. */
final class Declarations {
    private Declarations() {}

    static String of(FieldNode field) {
        TraceSignatureVisitor type = new TraceSignatureVisitor(0);
        new SignatureReader(Objects.toString(field.signature, field.desc)).acceptType(type);
        String value = field.value instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r") + '"'
                : String.valueOf(field.value);
        return Modifier.toString(
                        field.access & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL))
                + " " + declaration(type) + " " + field.name + (field.value == null ? "" : " = " + value);
    }

    static String of(MethodNode method) {
        TraceSignatureVisitor signature = new TraceSignatureVisitor(0);
        new SignatureReader(Objects.toString(method.signature, method.desc)).accept(signature);
        String parameters = (method.access & Opcodes.ACC_VARARGS) == 0
                ? signature.getDeclaration()
                : signature.getDeclaration().replaceFirst("\\[]\\)$", "...)");
        String exceptions = method.exceptions.stream().sorted().collect(Collectors.joining(", "));
        return Modifier.toString(method.access & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " "
                + (method.name.equals("<init>") ? "new" : orObject(signature.getReturnType()) + " " + method.name)
                + parameters
                + (exceptions.isEmpty() ? "" : " throws " + exceptions.replace('/', '.'));
    }

    /** Such as {@code <T extends java.lang.Number>}; empty for a type that has none. */
    static String typeParameters(ClassNode type) {
        if (type.signature == null || !type.signature.startsWith("<")) {
            return "";
        }
        TraceSignatureVisitor signature = new TraceSignatureVisitor(0);
        new SignatureReader(type.signature).accept(signature);
        String text = signature.getDeclaration();
        int end = 1;
        for (int open = 1; open > 0; end++) {
            open += text.charAt(end) == '<' ? 1 : text.charAt(end) == '>' ? -1 : 0;
        }
        return text.substring(0, end);
    }

    /** The direct supertypes with their type arguments, by internal name, apart from those that Java supplies. */
    static Map<String, String> supertypes(ClassNode type) {
        List<String> names = new ArrayList<>(List.of(type.superName));
        names.addAll(type.interfaces);
        List<TraceSignatureVisitor> texts = new ArrayList<>();
        String plain = names.stream().map(name -> "L" + name + ";").collect(Collectors.joining());
        new SignatureReader(Objects.toString(type.signature, plain)).accept(new SignatureVisitor(Opcodes.ASM9) {
            @Override
            public SignatureVisitor visitSuperclass() {
                return visitInterface();
            }

            @Override
            public SignatureVisitor visitInterface() {
                texts.add(new TraceSignatureVisitor(0));
                return texts.get(texts.size() - 1);
            }
        });
        Map<String, String> supertypes = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).matches("java/lang/(Object|Enum|Record)")) {
                supertypes.put(names.get(i), declaration(texts.get(i)));
            }
        }
        return supertypes;
    }

    private static String declaration(TraceSignatureVisitor type) {
        return orObject(type.getDeclaration());
    }

    /** ASM leaves out {@code Object} where it stands first. */
    private static String orObject(String type) {
        return type.isEmpty() || type.startsWith("[") ? "java.lang.Object" + type : type;
    }
}

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * Copies jars as a caller sees them: each public class declares what it inherits from package-private superclasses.
 * Otherwise japicmp sees only the compiler's bridges to those methods, and passes even when one is removed.
 *
 * <p>The arguments are the jar to write, then the jars to read. The result is for comparing and cannot run.
 */
final class CallersView {
    private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

    private CallersView() {}

    public static void main(String[] args) throws IOException, CannotCompileException {
        var classes = read(List.of(args).subList(1, args.length));
        try (var jar = new JarOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            for (var type : classes.values()) {
                if (AccessFlag.isPublic(type.getAccessFlags())) {
                    flatten(type, classes);
                }
                jar.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
                type.write(new DataOutputStream(jar));
            }
        }
    }

    private static Map<String, ClassFile> read(List<String> jars) throws IOException {
        var classes = new LinkedHashMap<String, ClassFile>();
        for (String name : jars) {
            try (var jar = new JarFile(name)) {
                for (var entry : Collections.list(jar.entries())) {
                    if (entry.getName().endsWith(".class")) {
                        var type = new ClassFile(new DataInputStream(jar.getInputStream(entry)));
                        classes.put(type.getName(), type);
                    }
                }
            }
        }
        return classes;
    }

    private static void flatten(ClassFile type, Map<String, ClassFile> classes) throws CannotCompileException {
        type.getMethods().removeIf(method -> (method.getAccessFlags() & AccessFlag.BRIDGE) != 0);
        var parent = classes.get(type.getSuperclass());
        while (parent != null && !AccessFlag.isPublic(parent.getAccessFlags())) {
            inheritMethods(type, parent);
            inheritFields(type, parent);
            Stream.of(parent.getInterfaces())
                    .filter(name -> !List.of(type.getInterfaces()).contains(name))
                    .forEach(type::addInterface);
            type.setSuperclass(parent.getSuperclass());
            parent = classes.get(parent.getSuperclass());
        }
    }

    private static void inheritMethods(ClassFile type, ClassFile parent) {
        var pool = type.getConstPool();
        for (var method : parent.getMethods()) {
            boolean isOverridden = type.getMethods().stream()
                    .anyMatch(own -> own.getName().equals(method.getName())
                            && own.getDescriptor().equals(method.getDescriptor()));
            if (method.isMethod() && isVisible(method.getAccessFlags()) && !isOverridden) {
                var copy = new MethodInfo(pool, method.getName(), method.getDescriptor());
                copy.setAccessFlags(method.getAccessFlags());
                Stream.of(SignatureAttribute.tag, ExceptionsAttribute.tag)
                        .map(method::getAttribute)
                        .filter(Objects::nonNull)
                        .forEach(attribute -> copy.addAttribute(attribute.copy(pool, null)));
                type.addMethod2(copy);
            }
        }
    }

    private static void inheritFields(ClassFile type, ClassFile parent) {
        for (var field : parent.getFields()) {
            boolean isHidden =
                    type.getFields().stream().anyMatch(own -> own.getName().equals(field.getName()));
            if (isVisible(field.getAccessFlags()) && !isHidden) {
                var copy = new FieldInfo(type.getConstPool(), field.getName(), field.getDescriptor());
                copy.setAccessFlags(field.getAccessFlags());
                type.addField2(copy);
            }
        }
    }

    private static boolean isVisible(int flags) {
        return (flags & VISIBLE) != 0 && (flags & AccessFlag.SYNTHETIC) == 0;
    }
}

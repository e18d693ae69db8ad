package browser.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import minitest.grade.JdkSupport;
import minitest.workbook.UsageException;

/** The natives stand in for methods of one JDK's internals. This finds out whether the running JDK has them. */
final class JdkCompatibility {
    private static final Pattern TABLE =
            Pattern.compile("(?ms)^replace\\(\"((?:java|jdk|sun)[^\"]+)\", \\{$(.*?)^}\\);");
    private static final Pattern KEY = Pattern.compile("(?m)^  (?:\"([^\"]+)\":|(\\w+)[:(,])");

    private JdkCompatibility() {}

    static void require(Collection<byte[]> scripts) throws IOException {
        if (Runtime.version().feature() != JdkSupport.RELEASE) {
            throw incompatible("its JVM is written for the class library of JDK " + JdkSupport.RELEASE);
        }
        if (!Files.exists(Jdk.HOME.resolve("lib/ct.sym"))
                || ModuleFinder.ofSystem().find("jdk.compiler").isEmpty()) {
            throw incompatible("it needs a full JDK, with javac and lib/ct.sym");
        }
        List<String> missing = new ArrayList<>();
        for (byte[] script : scripts) {
            missing.addAll(missingFrom(new String(script, UTF_8)));
        }
        if (!missing.isEmpty()) {
            throw incompatible("its natives stand in for methods that this JDK lacks: " + String.join(", ", missing));
        }
    }

    static List<String> missingFrom(String script) throws IOException {
        List<String> missing = new ArrayList<>();
        for (Matcher table = TABLE.matcher(script); table.find(); ) {
            Path file = Jdk.module("java.base").resolve(table.group(1) + ".class");
            if (!Files.exists(file)) {
                file = Jdk.module("java.management").resolve(table.group(1) + ".class");
            }
            List<String> methods = Files.exists(file) ? methodsOf(file) : List.of();
            for (Matcher key = KEY.matcher(table.group(2)); key.find(); ) {
                String name = key.group(1) == null ? key.group(2) : key.group(1);
                if (methods.stream().noneMatch(method -> method.equals(name) || method.startsWith(name + "("))) {
                    missing.add(table.group(1) + "." + name);
                }
            }
        }
        return missing;
    }

    private static List<String> methodsOf(Path classFile) throws IOException {
        return ClassFile.of().parse(classFile).methods().stream()
                .map(method ->
                        method.methodName().stringValue() + method.methodType().stringValue())
                .toList();
    }

    private static UsageException incompatible(String why) {
        return new UsageException("The browser's grader cannot be built with " + Jdk.IDENTITY + ": " + why + ".");
    }
}

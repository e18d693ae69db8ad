package browser.javac;

import browser.wasm.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import minitest.grade.Outline;
import minitest.grade.SourceText;
import org.jspecify.annotations.Nullable;

/** Compiles, and hands back as plain data all that the grader needs to explain the errors. */
public final class Compilation {
    private final Toolchain javac;
    private @Nullable StoreFileManager files;

    public Compilation(Toolchain javac) {
        this.javac = javac;
    }

    /** Puts the classes in the store, which is always the same one. The JSON is read as {@code guest.Compiled}. */
    public String compile(ClassStore store, String[] names, String[] texts, String starter) {
        if (files == null) {
            files = new StoreFileManager(store);
        }
        List<JavaFileObject> sources = new ArrayList<>();
        for (int i = 0; i < names.length; i++) {
            sources.add(new SourceText(names[i], texts[i]));
        }
        List<Diagnostic<? extends JavaFileObject>> diagnostics = new ArrayList<>();
        javac.compile(sources, files, diagnostics::add);
        // Worded only now, as in the runner: a symbol that is named may since have got its type.
        List<Object> errors = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors.add(describe(diagnostic, sources.indexOf(diagnostic.getSource())));
            }
        }
        Map<String, Object> result = new HashMap<>();
        result.put("errors", errors);
        if (!errors.isEmpty()) {
            result.put("answer", describe(javac.outline(sources.get(0), files)));
            result.put("starter", describe(javac.outline(new SourceText(names[0], starter), files)));
        }
        return Json.of(result);
    }

    private static Map<String, Object> describe(Diagnostic<? extends JavaFileObject> error, int file) {
        return Map.of(
                "file", file,
                "code", error.getCode(),
                "message", error.getMessage(Locale.ROOT),
                "line", error.getLineNumber(),
                "column", error.getColumnNumber(),
                "position", error.getPosition(),
                "start", error.getStartPosition(),
                "end", error.getEndPosition());
    }

    private static Map<String, Object> describe(Outline outline) {
        List<Object> members = new ArrayList<>();
        for (Outline.Member member : outline.members()) {
            members.add(Map.of(
                    "isType", member.isType(),
                    "name", member.name(),
                    "declaration", member.declaration(),
                    "shape", member.shape(),
                    "line", member.line()));
        }
        return Map.of("members", members, "hasPackage", outline.hasPackage());
    }
}

package site.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import minitest.grade.ClassPath;
import org.jspecify.annotations.Nullable;
import site.run.Javadoc;

/** The public names of what a learner imports. The compiler tells them from the JDK's, and from a script's own. */
public final class Library {
    /** A type, method or constant. Members of one package that are spelled alike count as one. */
    record Name(String home, String word) {
        boolean isType() {
            return word.matches("[A-Z].*[a-z].*");
        }
    }

    record Reference(Name name, Path file, long line) {}

    private static final Set<String> OF_EVERY_OBJECT = Set.of("toString", "equals", "hashCode");

    private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final Set<Name> names = new HashSet<>();

    public Library() {
        Elements elements = task(List.of()).getElements();
        for (String home : Javadoc.PACKAGES) {
            addMembers(requireNonNull(elements.getPackageElement(home), home), home);
        }
    }

    private void addMembers(Element owner, String home) {
        if (owner instanceof TypeElement type
                && type.getSuperclass() instanceof DeclaredType parent
                && !parent.asElement().getModifiers().contains(Modifier.PUBLIC)) {
            addMembers(parent.asElement(), home);
        }
        for (Element member : owner.getEnclosedElements()) {
            String word = member.getSimpleName().toString();
            if (member.getModifiers().contains(Modifier.PUBLIC)
                    && member.getKind() != ElementKind.CONSTRUCTOR
                    && !OF_EVERY_OBJECT.contains(word)) {
                names.add(new Name(home, word));
                addMembers(member, home);
            }
        }
    }

    Set<Name> names() {
        return names;
    }

    /** In files that are compiled together. What they lack is passed over, since other checks report that. */
    List<Reference> referencesIn(Collection<Path> sources) {
        List<Reference> found = new ArrayList<>();
        if (sources.isEmpty()) {
            return found;
        }
        JavacTask task = task(sources);
        try {
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            units.forEach(unit -> new Finder(task, found).scan(unit, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    private JavacTask task(Collection<Path> sources) {
        List<String> options = List.of("-proc:none", "-XDshould-stop.ifError=ATTR", "-cp", ClassPath.forLearners());
        return (JavacTask) javac.getTask(
                Writer.nullWriter(), files, _ -> {}, options, null, files.getJavaFileObjectsFromPaths(sources));
    }

    private final class Finder extends TreePathScanner<@Nullable Void, @Nullable Void> {
        private final JavacTask task;
        private final List<Reference> found;

        Finder(JavacTask task, List<Reference> found) {
            this.task = task;
            this.found = found;
        }

        @Override
        public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
            return null;
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            note();
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            note();
            return super.visitMemberSelect(tree, null);
        }

        @Override
        public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
            note();
            return super.visitMemberReference(tree, null);
        }

        private void note() {
            Trees trees = Trees.instance(task);
            CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
            Element element = trees.getElement(getCurrentPath());
            // What the compiler has inferred, such as the type of a lambda's parameter, ends nowhere.
            long end = trees.getSourcePositions()
                    .getEndPosition(unit, getCurrentPath().getLeaf());
            if (end < 0 || element == null || !element.getModifiers().contains(Modifier.PUBLIC)) {
                return;
            }
            PackageElement home = task.getElements().getPackageOf(element);
            Name name = new Name(String.valueOf(home), element.getSimpleName().toString());
            // A listing of the library's own source shows what its names mean.
            if (names.contains(name) && trees.getTree(task.getElements().getOutermostTypeElement(element)) == null) {
                found.add(new Reference(
                        name,
                        files.asPath(unit.getSourceFile()),
                        unit.getLineMap().getLineNumber(end)));
            }
        }
    }
}

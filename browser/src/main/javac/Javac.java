import browser.javac.Compilation;
import browser.javac.ClassStore;
import browser.javac.Toolchain;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import java.io.PrintWriter;
import java.io.StringWriter;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import minitest.grade.Outline;
import org.teavm.jso.JSExport;

/**
 * The compiler module's entry, and all that touches javac's internals. It is compiled only once the JDK is known to
 * fit, so that another JDK can still build the rest of the site.
 */
public final class Javac implements Toolchain, SourcePositions {
    private static final Compilation COMPILATION = new Compilation(new Javac());

    @JSExport
    public static String compile(ClassStore store, String[] names, String[] texts, String starter) {
        return COMPILATION.compile(store, names, texts, starter);
    }

    @Override
    public void compile(
            java.util.List<JavaFileObject> sources, JavaFileManager files, DiagnosticListener<JavaFileObject> listener) {
        compiler(files, listener).compile(List.from(sources), List.nil(), null, List.nil());
    }

    @Override
    public Outline outline(JavaFileObject source, JavaFileManager files) {
        return Outline.of(compiler(files, _ -> {}).parse(source), this);
    }

    private static JavaCompiler compiler(JavaFileManager files, DiagnosticListener<JavaFileObject> listener) {
        Context context = new Context();
        context.put(DiagnosticListener.class, listener);
        context.put(Log.errKey, new PrintWriter(new StringWriter()));
        context.put(JavaFileManager.class, files);
        Options options = Options.instance(context);
        options.put("-g", "-g");
        options.put("-proc:none", "-proc:none");
        options.notifyListeners();
        return JavaCompiler.instance(context);
    }

    @Override
    public long getStartPosition(CompilationUnitTree file, Tree tree) {
        return TreeInfo.getStartPos((JCTree) tree);
    }

    @Override
    public long getEndPosition(CompilationUnitTree file, Tree tree) {
        return TreeInfo.getEndPos((JCTree) tree, ((JCTree.JCCompilationUnit) file).endPositions);
    }
}

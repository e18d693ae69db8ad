package browser.javac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Shows javac a JDK whose one module is java.base, and a class path. */
final class StoreFileManager implements JavaFileManager {
    private enum Base implements Location {
        MODULE;

        @Override
        public String getName() {
            return "java.base";
        }

        @Override
        public boolean isOutputLocation() {
            return false;
        }

        @Override
        public boolean isModuleOrientedLocation() {
            return false;
        }
    }

    private final ClassStore store;
    private final Map<String, StoredClassFile> known = new HashMap<>();
    private final Map<String, List<JavaFileObject>> basePackages = new HashMap<>();

    StoreFileManager(ClassStore store) {
        this.store = store;
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {
        if (location == Base.MODULE) {
            return basePackages.computeIfAbsent(packageName, _ -> classesOf(true, packageName));
        }
        return location == StandardLocation.CLASS_PATH ? classesOf(false, packageName) : List.of();
    }

    private List<JavaFileObject> classesOf(boolean inBase, String packageName) {
        List<JavaFileObject> classes = new ArrayList<>();
        for (String name : store.list(inBase, packageName)) {
            classes.add(named(name));
        }
        return classes;
    }

    private StoredClassFile named(String name) {
        return known.computeIfAbsent(name, _ -> new StoredClassFile(store, name));
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind) {
        return location == Base.MODULE && kind == JavaFileObject.Kind.CLASS && name.equals("module-info")
                ? named(name)
                : null;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new StoredClassFile(store, name);
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return ((StoredClassFile) file).binaryName;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location == Base.MODULE
                || location == StandardLocation.CLASS_PATH
                || location == StandardLocation.SYSTEM_MODULES
                || location == StandardLocation.CLASS_OUTPUT;
    }

    @Override
    public Iterable<Set<Location>> listLocationsForModules(Location location) {
        return location == StandardLocation.SYSTEM_MODULES ? List.of(Set.of(Base.MODULE)) : List.of();
    }

    @Override
    public String inferModuleName(Location location) {
        return location.getName();
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return one == other;
    }

    @Override
    public boolean contains(Location location, FileObject file) {
        return true;
    }

    @Override
    public @Nullable Location getLocationForModule(Location location, String name) {
        return null;
    }

    @Override
    public @Nullable Location getLocationForModule(Location location, JavaFileObject file) {
        return null;
    }

    @Override
    public @Nullable ClassLoader getClassLoader(Location location) {
        return null;
    }

    @Override
    public @Nullable FileObject getFileForInput(Location location, String packageName, String name) {
        return null;
    }

    @Override
    public @Nullable FileObject getFileForOutput(
            Location location, String packageName, String name, FileObject sibling) {
        return null;
    }

    @Override
    public boolean handleOption(String option, Iterator<String> remaining) {
        return false;
    }

    @Override
    public int isSupportedOption(String option) {
        return -1;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}

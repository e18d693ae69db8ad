package jdk.bytecode;

import java.lang.classfile.CodeElement;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What a method reaches that is neither its receiver nor an argument. It goes by the calls alone, whatever they are on. */
final class Surroundings {
    static final Set<String> CONSOLE = Set.of("System.out", "System.err");

    private static final Set<String> OTHERS =
            Set.of("""
            System.nanoTime System.currentTimeMillis VM.getNanoTimeAdjustment Clock.currentInstant Clock$SystemClock.UTC
            ThreadLocalRandom.current SecureRandom.<init> JCAUtil.getDefSecureRandom RandomSupport.initialSeed SecureRandom.nextBytes
            ImmutableCollections.SALT32L System.identityHashCode
            Object.wait LockSupport.park LockSupport.parkNanos Thread.sleep System.in
            Thread.start ForkJoinTask.fork ForkJoinTask.invoke
            FileInputStream.open FileOutputStream.open RandomAccessFile.open Files.provider FileSystem.checkAccess
            FileSystem.hasBooleanAttributes FileSystem.getLength FileSystem.getLastModifiedTime FileSystem.getSpace
            FileSystem.list FileSystem.delete FileSystem.rename FileSystem.createDirectory FileSystem.setPermission
            FileSystem.setReadOnly FileSystem.setLastModifiedTime FileSystem.createFileExclusively
            """.strip().replace('\n', ' ').split(" "));

    /** How many calls deep it looks. Further down, nearly everything loads a class or a locale's data. */
    static final int DEPTH = 4;

    private record Search(Body from, int depth) {}

    private final Jdk jdk;
    private final Set<String> leftOut;
    private final Map<Search, Map<String, String>> known = new HashMap<>();

    Surroundings(Jdk jdk, Set<String> leftOut) {
        this.jdk = jdk;
        this.leftOut = leftOut;
    }

    static boolean includes(String member) {
        return CONSOLE.contains(member) || OTHERS.contains(member);
    }

    /** Each member that is reached, with a method that uses it. */
    Map<String, String> reachedBy(Body body, int depth) {
        return depth > DEPTH ? Map.of() : reachedBy(new Search(body, DEPTH - depth));
    }

    private Map<String, String> reachedBy(Search search) {
        Map<String, String> reached = known.get(search);
        if (reached == null) {
            reached = new TreeMap<>();
            if (!search.from.isAmong(leftOut)) {
                for (CodeElement element : search.from.code) {
                    add(element, search, reached);
                }
            }
            known.put(search, reached);
        }
        return reached;
    }

    private void add(CodeElement element, Search search, Map<String, String> reached) {
        if (element instanceof FieldInstruction field) {
            String name =
                    Jdk.nameOf(jdk.load(field.owner().asSymbol()), field.name().stringValue());
            if (includes(name)) {
                reached.put(name, search.from.name);
            }
        } else if (element instanceof InvokeInstruction call) {
            Class<?> owner = jdk.load(call.owner().asSymbol());
            String name = jdk.declaredName(
                    owner, call.name().stringValue(), call.type().stringValue());
            if (includes(name)) {
                reached.put(name, search.from.name);
            } else if (search.depth > 0 && !Throwable.class.isAssignableFrom(owner)) {
                jdk.resolve(owner, call.name().stringValue() + call.type().stringValue())
                        .ifPresent(callee -> reached.putAll(reachedBy(new Search(callee, search.depth - 1))));
            }
        }
    }
}

package jdk;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.Omissions.Omission;
import jdk.Omissions.Rule;
import jdk.bytecode.Jdk;

/** What the catalogue leaves out on purpose, and why. A name is "Class.member", or "Class.*" for all of them. */
final class Exemptions {
    /** @param names of the methods that a program calls, or of the causes further down */
    record Exemption(Set<Rule> rules, Set<String> names) {
        Exemption(String names, Rule... rules) {
            this(Set.of(rules), words(names));
        }

        boolean covers(Omission omission) {
            Claim claim = omission.claim();
            return rules.contains(omission.rule())
                    && (names.contains(omission.cause())
                            || Jdk.supertypesOf(claim.receiver().type()).stream()
                                    .anyMatch(type -> names.contains(Jdk.nameOf(type, claim.name()))
                                            || names.contains(Jdk.nameOf(type, "*"))));
        }
    }

    /** The methods whose code is not looked into. */
    static final Set<String> NOT_READ = words(
            // They fill a cache with what any thread would, in a way that the analysis does not recognise.
            """
            String.hashCode BigInteger.bitCount BigInteger.getLowestSetBit BigInteger.magBitLength
            BigInteger.numberOfTrailingZeroInts Date.normalize Date.getTimeImpl Date.getMillisOf File.toPath
            Locale.toLanguageTag Pattern.matcher URI.parseServerAuthority ZoneInfo.getLastRule SoftReference.get
            NullPointerException.getMessage HijrahChronology.checkCalendarInit X500Name.toString""",
            // They load classes, annotations, providers or settings on first use.
            """
            ClassLoader.* Module.* Package.* Class.getResourceAsStream AccessibleObject.* Parameter.*
            Executable.declaredAnnotations Field.declaredAnnotations RecordComponent.declaredAnnotations LogManager.*
            Logger.findResourceBundle Cipher.chooseFirstProvider Mac.chooseFirstProvider
            Signature$Delegate.chooseFirstProvider TimeZone.getTimeZone JceSecurity.*""",
            // They print only to debug the JDK.
            "Debug.* ThreadLocal.printStackTrace Cleaner.clean",
            // Chance decides only where something is kept, or how soon the answer is found.
            """
            HashMap$TreeNode.tieBreakOrder ConcurrentHashMap$TreeBin.tieBreakOrder ObjectOutputStream$HandleTable.hash
            Striped64.* BigInteger.passesMillerRabin""",
            // Nobody waits there, since only one process runs at a time.
            "ConcurrentHashMap$TreeBin.contendedLock Bits.reserveMemory",
            // They work on a copy, or on a field that only the JDK sets, which the analysis cannot tell.
            "BigInteger.smallToString Continuation.* AbstractInterruptibleChannel.close",
            // Only StableValue makes one, and that is a doubt.
            "ImmutableCollections$StableList.*",
            // Only the security manager had a use for it.
            "FilePermission.*");

    static final List<Exemption> TOLERATED = List.of(
            // The explorer puts its own hash into an enum, and its own order into Set.of and Map.of.
            new Exemption(
                    "Enum.hashCode ImmutableCollections$AbstractImmutableSet.* ImmutableCollections$MapN$MapNIterator.<init>",
                    Rule.REACHES_OUT),
            // Making one is harmless, and each draw is a doubt.
            new Exemption("SecureRandom.<init> SecureRandom.getInstance", Rule.REACHES_OUT),
            // The order is left open, as in any hash table whose keys have no hashCode of their own.
            new Exemption(
                    "IdentityHashMap.hash IdentityHashMap.hashCode IdentityHashMap$KeySet.hashCode IdentityHashMap$EntrySet.hashCode",
                    Rule.REACHES_OUT),
            // They ask the time for the century or for the rule in force, or draw a cipher's padding.
            new Exemption("""
                    SimpleDateFormat.initializeDefaultCentury GregorianCalendar.<init> JapaneseImperialCalendar.<init>
                    AbstractCalendar.getCalendarDate Currency.getInstance Currency$SpecialCaseEntry.findEntry
                    ZoneInfo.getRawOffset TimeZone.observesDaylightTime Cipher.init""", Rule.REACHES_OUT),
            // They fork only in parallel, and then the program runs a copy of the stream or a sequential sort.
            new Exemption("AbstractPipeline.* Nodes.flatten Arrays.sort DualPivotQuicksort.sort", Rule.REACHES_OUT),
            // A stream can be used only once, and a second use throws.
            new Exemption("AbstractPipeline.*", Rule.WRITES_RECEIVER),
            // The stream's source is read later, through a spliterator that is watched if a collection made it.
            new Exemption("StreamSupport.*", Rule.USES_ARGUMENT),
            // With a comparator it does not look into the element, and to say that it does would be a false alarm.
            new Exemption("PriorityQueue.add PriorityQueue.offer", Rule.USES_ARGUMENT),
            // Map.of puts keys and values into one array, and hashes only the keys. The other compares hashes.
            new Exemption("Map.of WeekFields.equals", Rule.USES_ARGUMENT),
            // They move a CharBuffer's position, and put it back.
            new Exemption("Appendable.append", Rule.WRITES_ARGUMENT),
            // A contract has room for one monitor, and theirs is a stream's or none. Programs do not lock these others.
            new Exemption(
                    "Throwable.printStackTrace ThreadGroup.uncaughtException ThreadGroup.<init>",
                    Rule.MONITOR,
                    Rule.CALLBACK_UNDER_LOCK,
                    Rule.WRITES_ARGUMENT),
            // Older names for getCause, or they show the cause.
            new Exemption(
                    "ClassNotFoundException.getException ExceptionInInitializerError.getException PrivilegedActionException.* UndeclaredThrowableException.getUndeclaredThrowable",
                    Rule.MONITOR),
            // The locks are the new map's, which nobody else has yet.
            new Exemption("ConcurrentHashMap.<init>", Rule.CALLBACK_UNDER_LOCK),
            // Hooks around every call of a function would slow all programs, for the few that have a state.
            new Exemption(
                    "Consumer.accept Consumer.andThen Comparator.* Runnable.run Supplier.get ThreadGroup.uncaughtException",
                    Rule.NOT_HOOKED),
            // Making one is a doubt already.
            new Exemption("URLClassLoader.*", Rule.NOT_HOOKED));

    private Exemptions() {}

    static boolean covers(Omission omission) {
        return TOLERATED.stream().anyMatch(exemption -> exemption.covers(omission));
    }

    private static Set<String> words(String... texts) {
        return Stream.of(texts)
                .flatMap(text -> Stream.of(text.replace('\n', ' ').split(" ", -1)))
                .collect(Collectors.toSet());
    }
}

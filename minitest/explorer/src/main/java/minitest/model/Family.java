package minitest.model;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.GET;
import static minitest.model.Effect.GET_ENTRY;
import static minitest.model.Effect.GET_FIRST;
import static minitest.model.Effect.GET_LAST;
import static minitest.model.Effect.NEXT;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OPEN;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.PREVIOUS;
import static minitest.model.Effect.PUT;
import static minitest.model.Effect.PUT_ALL;
import static minitest.model.Effect.RESIZE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SET;
import static minitest.model.Effect.SHOW;
import static minitest.model.Effect.SIFT;
import static minitest.model.Effect.TRAVERSE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The kinds of object whose methods are understood. An object is of the first family that its class
 * belongs to, and a method has the effect of the first rule that matches its name and descriptor, as in
 * "get(I)B". A method that no rule matches is a {@link Effect#DOUBT}.
 */
enum Family {
    ARRAY("", rules().on("clone", SCAN).on(".*", NONE)),
    ATOMIC(
            "java.util.concurrent.atomic.*",
            rules().on("get(Acquire|Opaque|Plain|Reference|Stamp)?|isMarked|sum|length|\\w+Value", PEEK)
                    .on("toString", SHOW)
                    .on("equals|hashCode", NONE)
                    .on(".*", CHANGE)),
    TEXT(
            "java.lang.StringBuilder java.lang.StringBuffer java.util.StringJoiner",
            rules().on(
                            "append.*|insert|delete.*|replace|reverse|repeat|set.*|add|merge|ensureCapacity|trimToSize",
                            CHANGE)
                    .on(
                            "length|isEmpty|capacity|char.*|codePoint.*|offsetBy.*|getChars|sub.*|.*[iI]ndexOf|compareTo|toString",
                            SCAN)
                    .on("equals|hashCode", NONE)),
    BITS(
            "java.util.BitSet",
            rules().on("set|clear|flip|and|andNot|or|xor", CHANGE)
                    .on(
                            "get|next.*|previous.*|length|size|isEmpty|cardinality|intersects|to.*|stream|equals|hashCode",
                            SCAN)),
    STATISTICS(
            "java.util.IntSummaryStatistics java.util.LongSummaryStatistics java.util.DoubleSummaryStatistics",
            rules().on("accept|combine", CHANGE).on("get.*|toString", SCAN).on("equals|hashCode|andThen", NONE)),
    /** Asking for a field may first work them all out, so besides being a read that is a doubt. */
    CALENDAR("java.util.Calendar", rules().on("set|setTime.*|add|roll|clear", CHANGE)),
    DATE("java.util.Date", rules().on("set.*", CHANGE).on(".*", SCAN)),
    /** Formatting and parsing use the object's own fields as scratch space. */
    FORMAT(
            "java.text.SimpleDateFormat java.text.DecimalFormat",
            rules().on("format.*|parse.*|set.*|apply.*", CHANGE).on("get.*|is.*|to.*|clone|equals|hashCode", SCAN)),
    MATCHER(
            "java.util.regex.Matcher",
            rules().on("find|matches|lookingAt|reset|region|use.*|appendReplacement|replace.*", CHANGE)
                    .on(
                            "group.*|start|end|has.*|hitEnd|requireEnd|region.+|pattern|toMatchResult|toString|appendTail",
                            SCAN)
                    .on("equals|hashCode", NONE)),
    /** Those that work their way through a text, or build one. */
    TOKENS(
            "java.util.Scanner java.util.StringTokenizer java.util.Formatter",
            rules().on("next.*|skip|find(InLine|WithinHorizon)|format", CHANGE).on("equals|hashCode", NONE)),
    DIGEST(
            "java.security.MessageDigest java.security.Signature javax.crypto.Mac javax.crypto.Cipher java.util.zip.Checksum",
            rules().on("update.*|digest|doFinal|init.*|reset|sign|verify", CHANGE)
                    .on("getValue", SCAN)
                    .on("getAlgorithm|getProvider|get\\w+Length|getBlockSize|equals|hashCode", NONE)),
    /** The position is followed. Bytes that are put at an index are left a doubt. */
    BUFFER(
            "java.nio.Buffer",
            rules().onExact("(position|limit|order)\\(\\).*|get\\w*\\(I.*", SCAN)
                    .onExact("put\\w*\\(I[^)].*", DOUBT)
                    .on("get.*|put.*|position|limit|order|flip|clear|rewind|mark|reset|compact", CHANGE)
                    .on(
                            "remaining|has.*|is.*|capacity|array.*|slice|duplicate|as.*|toString|equals|hashCode|compareTo|mismatch",
                            SCAN)),
    OPTIONAL(
            "java.util.Optional",
            rules().on("toString", SHOW).on("equals|hashCode", COMPARE).on(".*", NONE)),
    GENERATOR("java.util.SplittableRandom", rules().on("next.*|split", CHANGE).on("equals|hashCode|toString", NONE)),
    ENTRY(
            "java.util.Map$Entry",
            rules().on("getKey", NONE)
                    .on("setValue", SET)
                    .on("getValue", GET)
                    .on("toString", SHOW)
                    .on("equals|hashCode", COMPARE)),
    CURSOR(
            "java.util.Iterator java.util.Enumeration",
            rules().on("has.*|nextIndex|previousIndex", PEEK)
                    .on("next.*", NEXT)
                    .on("previous", PREVIOUS)
                    .on("forEachRemaining", TRAVERSE)
                    .on("set", SET)
                    .on("add|remove", CHANGE)
                    .on("asIterator", OPEN)
                    .on("equals|hashCode|toString", NONE)),
    MAP(
            "java.util.Map",
            rules().on("get|getOrDefault|getProperty", GET)
                    .on("put(First|Last)", CHANGE)
                    .on("put|putIfAbsent|replace|remove|merge|compute.*", PUT)
                    .on("putAll", PUT_ALL)
                    .on("poll.*", RESIZE)
                    .on("(first|last|lower|floor|ceiling|higher)Entry", GET_ENTRY)
                    .on("\\w+Key|keys|elements|mappingCount", PEEK)
                    .on("containsValue|contains", SCAN)
                    .on("\\w*([kK]eySet|[eE]ntrySet|[vV]alues)|(sub|head|tail|descending)Map", OPEN)
                    .containers()),
    LIST(
            "java.util.List",
            rules().on("get|elementAt", GET)
                    .on("(get|peek)First|peek|element|firstElement", GET_FIRST)
                    .on("(get|peek)Last|lastElement", GET_LAST)
                    .on("set", SET)
                    .onExact("remove\\(I.*", RESIZE)
                    .on("sort", OVERWRITE)
                    .on("subList", PEEK)
                    .on("indexOf|lastIndexOf", SCAN)
                    .on("ensureCapacity|trimToSize", CHANGE)
                    .collections()),
    /** Sets and queues, whose elements are all structure. */
    COLLECTION(
            "java.util.Collection",
            rules().on("(get|peek)(First|Last)?|element|first|last|lower|floor|ceiling|higher", PEEK)
                    .on("(sub|head|tail|descending)Set", OPEN)
                    .collections()),
    OTHER("", rules().on("equals|hashCode|toString", Effect.DOUBTFUL_READ));

    private record Rule(String pattern, Effect effect) {}

    private static final class Rules {
        final List<Rule> inOrder = new ArrayList<>();

        Rules on(String names, Effect effect) {
            return onExact("(" + names + ")\\(.*", effect);
        }

        Rules onExact(String namesAndDescriptors, Effect effect) {
            inOrder.add(new Rule(namesAndDescriptors, effect));
            return this;
        }

        Rules collections() {
            return on("(add|offer|poll|remove)(First|Last)?(?=\\(\\))|(add|offer)(First|Last|All)?|push|pop", RESIZE)
                    .on("remove(All|If|FirstOccurrence|LastOccurrence)?|retainAll", SIFT)
                    .on("contains|containsAll|toArray", SCAN)
                    .on("iterator|\\w+Iterator|elements", PEEK)
                    .on("stream|parallelStream|spliterator", OPEN)
                    .containers();
        }

        Rules containers() {
            return on("size|isEmpty|empty|capacity|remainingCapacity|comparator", PEEK)
                    .on("reversed", OPEN)
                    .on("forEach", TRAVERSE)
                    .on("replaceAll", OVERWRITE)
                    .on("clear", CHANGE)
                    .on("clone", SCAN)
                    .on("toString", SHOW)
                    .on("equals|hashCode", COMPARE);
        }
    }

    private final Pattern members;

    @SuppressWarnings("ImmutableEnumChecker") // List.copyOf makes it so.
    private final List<Rule> rules;

    /** The members are named, so that none is loaded just to be compared with. */
    Family(String supertypes, Rules rules) {
        this.members = Pattern.compile(supertypes.replace(' ', '|').replace("$", "\\$"));
        this.rules = List.copyOf(rules.inOrder);
    }

    private static Rules rules() {
        return new Rules();
    }

    static Family of(Class<?> type) {
        if (type.isArray()) {
            return ARRAY;
        }
        List<String> supertypes = new ArrayList<>();
        gather(type, supertypes);
        for (Family family : values()) {
            if (supertypes.stream().anyMatch(family.members.asMatchPredicate())) {
                return family;
            }
        }
        return OTHER;
    }

    private static void gather(Class<?> type, List<String> supertypes) {
        supertypes.add(type.getName());
        if (type.getSuperclass() != null) {
            gather(type.getSuperclass(), supertypes);
        }
        for (Class<?> implemented : type.getInterfaces()) {
            gather(implemented, supertypes);
        }
    }

    Effect effectOf(String nameAndDescriptor) {
        for (Rule rule : rules) {
            if (Patterns.matches(rule.pattern, nameAndDescriptor)) {
                return rule.effect;
            }
        }
        return DOUBT;
    }

    boolean holdsElements() {
        return this == LIST || this == MAP || this == COLLECTION;
    }
}

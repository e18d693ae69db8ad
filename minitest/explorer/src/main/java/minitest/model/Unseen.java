package minitest.model;

import minitest.race.RaceDetector;
import org.jspecify.annotations.Nullable;

/** State that calls reach without its being their receiver or an argument. None of it is followed. */
enum Unseen {
    FILES,
    SETTINGS,
    /** Which may be any field at all. */
    FIELDS_BY_REFLECTION,
    /** An atomic's plain and opaque accesses, which order less than the model takes them to. */
    WEAK_ORDERING;

    static @Nullable Unseen touchedBy(Signature method) {
        if (method.is(
                        "java/nio/file/Files|java/io/(RandomAccessFile|File(In|Out)putStream|FileReader|FileWriter)",
                        ".*")
                || method.is("java/io/File", "exists|length|list.*|delete|create.*|mkdirs?|renameTo")) {
            return FILES;
        }
        if (method.is("java/lang/System", "\\w+Propert(y|ies)")
                || method.is("java/util/(Locale|TimeZone)", ".etDefault")) {
            return SETTINGS;
        }
        if (method.is("java/lang/reflect/Field", "[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double)?")) {
            return FIELDS_BY_REFLECTION;
        }
        return method.is("java/util/concurrent/atomic/.*", ".*(Plain|Opaque)") ? WEAK_ORDERING : null;
    }

    void touch(RaceDetector memory, Signature method, String line) {
        if (this == FILES || this == SETTINGS) {
            memory.doubt(this, !method.isNamed("(get|read|is|list).*|exists|length|size|lines"), method, line);
        } else {
            memory.notFollowed(method.toString(), line);
        }
    }
}

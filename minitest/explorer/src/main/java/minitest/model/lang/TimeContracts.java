package minitest.model.lang;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.DOUBTFUL_WRITE;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.UNSAFE;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Rewrite;
import minitest.model.threads.ThreadMethods;
import minitest.runtime.Monitors;
import minitest.runtime.Time;

/** Dates and clocks. Whatever asks for the time gets the virtual clock's. */
public final class TimeContracts {
    private TimeContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract time = catalogue.add("java.time.*", "", HARMLESS);
        time.on("now() now(Ljava/time/ZoneId;", NONE).rewritten(new Rewrite.SupplyArgument(Time.class, "clock"));
        time.on("system systemUTC systemDefaultZone", NONE).replacedBy(Time.class);
        time.on("tickMillis tickSeconds tickMinutes dateNow toFormat registerProvider", NONE)
                .notFollowed();
        time.on("formatTo", NONE).with(CHANGE);
        time.on("parse parseUnresolved", NONE).with(SCAN, DOUBT);
        time.otherwise(NONE).with(SCAN);
        catalogue.add("java.time.format", "DateTimeFormatterBuilder", OPAQUE);

        ClassContract unit =
                catalogue.add("java.util.concurrent", "TimeUnit", HARMLESS).like(time);
        unit.on("sleep", NONE).replacedBy(Time.class);
        unit.on("timedWait", NONE).with(NONE).replacedBy(Monitors.class);
        unit.on("timedJoin", NONE).with(NONE).replacedBy(ThreadMethods.class);

        ClassContract date = catalogue.add("java.util", "Date", UNSAFE);
        date.on("<init>()", NONE).rewritten(new Rewrite.SupplyArgument(Time.class, "currentTimeMillis"));
        date.on("setTime setYear setMonth setDate setHours setMinutes setSeconds", CHANGE);
        date.on("equals compareTo", SCAN).with(COMPARE);
        date.otherwise(SCAN).with(SCAN);

        ClassContract calendar =
                catalogue.add("java.util", "Calendar GregorianCalendar", UNSAFE).withHiddenClasses();
        calendar.on("getInstance <init>() <init>(Ljava/util/", NONE).notFollowed();
        calendar.on("set setTime setTimeInMillis setTimeZone add roll clear", CHANGE)
                .with(SCAN);
        calendar.otherwise(DOUBTFUL_WRITE);
    }
}

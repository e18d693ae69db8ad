package minitest.model.io;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.DOUBTFUL_READ;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SHOW;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.STATELESS;
import static minitest.model.Sharing.UNKNOWN;
import static minitest.model.Sharing.UNSAFE;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Global;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Result;

/** The console, streams of bytes and characters, buffers, files, and the outside world. */
public final class IoContracts {
    private IoContracts() {}

    public static void addTo(Catalogue catalogue) {
        Global files = new Global();
        ClassContract stream = catalogue.add("java.io", "", OPAQUE, Kind.OTHER).locks(Locking.HIDDEN);
        stream.on("<init>(Ljava/lang/String;Z <init>(Ljava/io/File;", NONE).modelledBy(files.written());
        stream.on("<init>", NONE).with(NONE).returns(Result.WRAPPER);
        stream.on("read readFully readNBytes", DOUBT).with(OVERWRITE);
        stream.on("print println printf format append write writeBytes", DOUBT)
                .with(SHOW)
                .and(Trait.PRINTS);
        stream.on("flush close", DOUBT).and(Trait.PRINTS);
        stream.on("equals hashCode toString", DOUBTFUL_READ).with(NONE);
        catalogue
                .add("java.io", "Reader Writer", OPAQUE, Kind.OTHER)
                .like(stream)
                .locks(Locking.HIDDEN)
                .withHiddenClasses();
        catalogue
                .add("java.io", "InputStream OutputStream", STATELESS, Kind.OTHER)
                .otherwise(NONE);
        catalogue
                .add("java.io", "ByteArrayInputStream ByteArrayOutputStream", OPAQUE, Kind.OTHER)
                .like(stream)
                .locks(Locking.MONITOR);
        catalogue
                .add(
                        "java.io",
                        "FileInputStream FileOutputStream FileReader FileWriter RandomAccessFile",
                        OPAQUE,
                        Kind.OTHER)
                .otherwise(DOUBT)
                .modelledBy(files.written());
        catalogue.add("java.util.zip", "", stream);

        ClassContract console = catalogue
                .add("java.io", "PrintStream", HARMLESS, Kind.OTHER)
                .locks(Locking.MONITOR)
                .withHiddenClasses();
        catalogue.add("java.lang", "IO", console);
        console.on("<init>(Ljava/io/OutputStream;", NONE).with(NONE).returns(Result.WRAPPER);
        console.on("print println printf format append write writeBytes flush close checkError", NONE)
                .with(SHOW)
                .and(Trait.PRINTS);
        console.on("charset toString", NONE).locks(Locking.NONE);

        ClassContract log = catalogue.add("java.util.logging", "", HARMLESS, Kind.OTHER);
        catalogue
                .add("java.lang", "System$Logger", HARMLESS, Kind.OTHER)
                .like(log)
                .withAllSubclasses();
        log.on("log logp severe warning info config fine finer finest", NONE)
                .with(SHOW)
                .locks(Locking.HIDDEN)
                .and(Trait.PRINTS);
        log.on("getLogger getGlobal getAnonymousLogger isLoggable getLevel getName setLevel toString", NONE);

        // The position is followed. Bytes that are put at an index are left a doubt.
        ClassContract buffer =
                catalogue.add("java.nio", "Buffer", UNSAFE, Kind.OTHER).withAllSubclasses();
        String wide = "Char Short Int Long Float Double ";
        buffer.on("position() limit() order() get(I get" + wide.replace(" ", "(I get") + "(I", SCAN)
                .with(OVERWRITE);
        buffer.on("putInt(I) put(I)", CHANGE).and(Trait.WRITES_THROUGH);
        buffer.on("put(I put" + wide.replace(" ", "(I put") + "(I", DOUBT)
                .with(SCAN)
                .and(Trait.WRITES_THROUGH);
        buffer.on("put(Ljava/nio/", CHANGE).and(Trait.WRITES_THROUGH);
        buffer.on("compact append put" + wide.replace(" ", " put") + " put", CHANGE)
                .with(SCAN)
                .and(Trait.WRITES_THROUGH);
        buffer.on("position limit order flip clear rewind mark reset get" + wide.replace(" ", " get"), CHANGE)
                .with(OVERWRITE);
        buffer.on(
                        "wrap slice duplicate array asReadOnlyBuffer asCharBuffer asShortBuffer asIntBuffer asLongBuffer asFloatBuffer asDoubleBuffer",
                        SCAN)
                .with(NONE)
                .returns(Result.WRAPPER);
        buffer.on(
                        "remaining hasRemaining hasArray isDirect isReadOnly capacity arrayOffset toString hashCode compareTo mismatch",
                        SCAN)
                .with(SCAN);
        buffer.on("equals", SCAN).with(COMPARE);

        ClassContract path =
                catalogue.add("java.nio.file", "Path", HARMLESS, Kind.OTHER).withAllSubclasses();
        catalogue.add("java.nio.file", "Paths", path);
        catalogue.add("java.io", "File", path);
        path.on("createTempFile register", NONE).notFollowed();
        path.on("exists length list listFiles isFile isDirectory canRead lastModified toRealPath", NONE)
                .modelledBy(files.read());
        path.on("delete createNewFile mkdir mkdirs renameTo", NONE).modelledBy(files.written());
        path.otherwise(NONE).with(SCAN);
        ClassContract disk = catalogue.add("java.nio.file", "Files", HARMLESS, Kind.OTHER);
        disk.on("createTempFile createTempDirectory", NONE).notFollowed();
        disk.on(
                        "exists notExists size lines list walk isDirectory isRegularFile readString readAllBytes readAllLines",
                        NONE)
                .modelledBy(files.read());
        disk.otherwise(NONE).with(SCAN).modelledBy(files.written());

        ClassContract outside = catalogue.add("java.nio.channels", "", UNKNOWN, Kind.OTHER);
        outside.otherwise(NONE)
                .unsupported("It waits on the outside world. Put a Chan in its place, or run the program live.");
        catalogue.add(
                "java.net",
                "Socket ServerSocket DatagramSocket MulticastSocket URLConnection HttpURLConnection JarURLConnection",
                outside);
        catalogue.add("java.net.http", "HttpClient", outside);
        catalogue.add("java.io", "PipedInputStream PipedOutputStream PipedReader PipedWriter", outside);
        catalogue.add("java.lang", "Process ProcessBuilder", outside);
        catalogue.add("com.sun.net.httpserver", "HttpServer HttpsServer", outside);
    }
}

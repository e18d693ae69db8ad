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
    public static final Global FILES = new Global();
    public static final String OPENS_FILE = "<init>(Ljava/lang/String; <init>(Ljava/io/File;";

    private IoContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract stream = catalogue.add("java.io", "", OPAQUE).locks(Locking.HIDDEN);
        stream.on("putNextEntry", DOUBT).notFollowed();
        stream.on("<init>", NONE).with(NONE).returns(Result.WRAPPER);
        stream.on("getBuffer", DOUBT).returns(Result.WRAPPER);
        stream.on("read readFully readNBytes", DOUBT).with(OVERWRITE);
        stream.on("print println printf format append write writeBytes", DOUBT)
                .with(SHOW)
                .and(Trait.PRINTS);
        stream.on("flush close", DOUBT).and(Trait.PRINTS);
        stream.on("equals hashCode toString", DOUBTFUL_READ).with(COMPARE);
        catalogue.add("java.io", "Reader Writer", stream.withHiddenClasses());
        ClassContract printer = catalogue.add("java.io", "PrintWriter", OPAQUE);
        printer.like(stream).locks(Locking.HIDDEN).on(OPENS_FILE, NONE).modelledBy(FILES.written());
        catalogue.add("java.io", "InputStream OutputStream", STATELESS).otherwise(NONE);
        catalogue
                .add("java.io", "ByteArrayInputStream ByteArrayOutputStream", OPAQUE)
                .like(stream)
                .locks(Locking.MONITOR);
        ClassContract reader = catalogue.add("java.io", "FileInputStream FileReader", OPAQUE);
        reader.locks(Locking.HIDDEN).otherwise(DOUBT).modelledBy(FILES.read());
        ClassContract writer = catalogue.add("java.io", "FileOutputStream FileWriter RandomAccessFile", OPAQUE);
        writer.locks(Locking.HIDDEN).otherwise(DOUBT).modelledBy(FILES.written());
        catalogue.add("java.util.zip", "", stream);
        catalogue.add("java.util.zip", "ZipFile", UNKNOWN);

        ClassContract console = catalogue
                .add("java.io", "PrintStream", HARMLESS)
                .locks(Locking.MONITOR)
                .withHiddenClasses();
        catalogue.add("java.lang", "IO", console);
        console.on("<init>(Ljava/io/OutputStream;", NONE).with(NONE).returns(Result.WRAPPER);
        console.on("print println printf format append write writeBytes flush close checkError", NONE)
                .with(SHOW)
                .and(Trait.PRINTS);
        console.on("charset toString", NONE).locks(Locking.NONE);

        Global levels = new Global();
        ClassContract log = catalogue.add("java.util.logging", "Logger Level", HARMLESS);
        catalogue.add("java.lang", "System$Logger", log.withAllSubclasses());
        log.on("log logp severe warning info config fine finer finest entering exiting throwing", NONE)
                .with(SHOW)
                .locks(Locking.HIDDEN)
                .and(Trait.PRINTS)
                .modelledBy(levels.read());
        log.on("isLoggable getLevel", NONE).modelledBy(levels.read());
        log.on("setLevel", NONE).modelledBy(levels.written());
        log.on("getLogger getGlobal getAnonymousLogger getName intValue parse toString", NONE);

        catalogue
                .add("java.util.logging", "StreamHandler ConsoleHandler FileHandler", UNKNOWN, Kind.OTHER)
                .on("flush close", DOUBT)
                .locks(Locking.MONITOR)
                .notFollowed();

        // The position is followed. Bytes that are put at an index are left a doubt.
        ClassContract buffer = catalogue.add("java.nio", "Buffer", UNSAFE).withAllSubclasses();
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
        buffer.on("wrap slice duplicate array as" + wide.replace(" ", "Buffer as") + "ReadOnlyBuffer", SCAN)
                .with(NONE)
                .returns(Result.WRAPPER);
        buffer.on("remaining hasRemaining hasArray isDirect isReadOnly capacity arrayOffset toString hashCode", SCAN);
        buffer.on("equals compareTo mismatch", SCAN).with(COMPARE);

        ClassContract path = catalogue.add("java.nio.file", "Path", HARMLESS).withAllSubclasses();
        catalogue.add("java.nio.file", "Paths", path);
        catalogue.add("java.io", "File", path);
        path.on("createTempFile register getFreeSpace getTotalSpace getUsableSpace", NONE)
                .notFollowed();
        path.on("""
                exists length list listFiles isFile isDirectory isHidden canRead canWrite canExecute lastModified toRealPath
                toURI toURL""", NONE).modelledBy(FILES.read());
        path.on("""
                delete createNewFile mkdir mkdirs renameTo setLastModified setReadOnly setReadable setWritable
                setExecutable""", NONE).modelledBy(FILES.written());
        path.otherwise(NONE).with(SCAN);
        ClassContract disk = catalogue.add("java.nio.file", "Files", HARMLESS);
        disk.on("createTempFile createTempDirectory", NONE).notFollowed();
        disk.on("""
                exists notExists size lines list walk find isDirectory isRegularFile isReadable isWritable getLastModifiedTime
                readString readAllBytes readAllLines newBufferedReader newInputStream""", NONE).with(SCAN).modelledBy(FILES.read());
        disk.otherwise(NONE).with(SCAN).modelledBy(FILES.written());

        ClassContract outside = catalogue.add("java.nio.channels", "", UNKNOWN);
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

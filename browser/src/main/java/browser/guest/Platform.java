package browser.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The parts of a JVM's start-up and surroundings that are easier in Java. The natives call these by name. */
public final class Platform {
    private Platform() {}

    /** It finds nothing itself: the JVM knows all the classes that were downloaded. */
    static final class Loader extends ClassLoader {
        Loader(String name) {
            super(name, null);
        }

        @Override
        public @Nullable InputStream getResourceAsStream(String path) {
            return open(path);
        }
    }

    /** The JVM makes one although it is abstract. Any other of its methods is reported as unavailable. */
    public abstract static class Threads implements ThreadMXBean {
        private Threads() {}

        @Override
        public native long getCurrentThreadAllocatedBytes();

        @Override
        public native long getCurrentThreadCpuTime();
    }

    public static Properties properties() {
        Properties properties = new Properties();
        for (String stream : new String[] {"native", "file", "sun.jnu", "stdin", "stdout", "stderr"}) {
            properties.setProperty(stream.concat(".encoding"), "UTF-8");
        }
        properties.setProperty("java.home", "/jdk");
        properties.setProperty("java.io.tmpdir", "/");
        properties.setProperty("java.class.version", "69.0");
        properties.setProperty("java.specification.version", "25");
        properties.setProperty("java.version", "25");
        properties.setProperty("os.name", "Browser");
        properties.setProperty("os.arch", "js");
        properties.setProperty("os.version", "1");
        properties.setProperty("file.separator", "/");
        properties.setProperty("path.separator", ":");
        properties.setProperty("line.separator", "\n");
        properties.setProperty("user.name", "reader");
        properties.setProperty("user.home", "/");
        properties.setProperty("user.dir", "/");
        properties.setProperty("user.language", "en");
        properties.setProperty("user.country", "US");
        properties.setProperty("user.timezone", "UTC");
        properties.setProperty("jdk.trackAllThreads", "false");
        return properties;
    }

    public static Properties securityProperties() {
        Properties properties = new Properties();
        properties.setProperty("security.provider.1", "SUN");
        properties.setProperty("security.provider.2", "SunJCE");
        properties.setProperty("security.provider.3", "SunRsaSign");
        properties.setProperty("security.provider.4", "SunEC");
        return properties;
    }

    public static @Nullable InputStream open(String path) {
        byte[] bytes = Host.resource(path.startsWith("/") ? path.substring(1) : path);
        return bytes == null ? null : new ByteArrayInputStream(bytes);
    }

    /** There is no input, and output goes to the page. */
    public static void connectStreams() {
        OutputStream page = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                Host.print(bytes, offset, length);
            }
        };
        System.setOut(new PrintStream(page, true, UTF_8));
        System.setErr(new PrintStream(page, true, UTF_8));
        System.setIn(InputStream.nullInputStream());
    }
}

package csp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import csp.ReceiveChan;
import csp.runtime.CspProcess;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A stream of bytes each way, which any number of processes may use. The operations of one
 * direction complete in the order they were asked for. Text is UTF-8.
 *
 * <p>Each read and write returns at once with a <em>receipt</em>: a channel that gets the one result
 * and is then closed. It is closed with no result if the stream had ended, and throws {@link
 * ConnectionException} if the operation failed or the stream ended in the middle of it. A read goes
 * on whether or not anybody waits for its receipt, so keep the receipt across a timeout.
 */
public final class Connection implements AutoCloseable {
    /** The most bytes that {@link #readLine} and {@link #lines} take before a line feed. */
    public static final int LONGEST_LINE = 65_536;

    /** With more bytes than this waiting to be written, a further write drops the connection. */
    public static final int MOST_UNWRITTEN = 4 << 20;

    /** Roughly what a waiting write's process costs. */
    private static final int COST_OF_A_WRITE = 1_024;

    /** The two ends of an in-memory connection. */
    public record Pair(Connection client, Connection server) {}

    private final Input input;
    private final OutputStream output;
    private final Closeable both;
    private final OperationQueue reads = new OperationQueue("reader");
    private final OperationQueue writes = new OperationQueue("writer");
    private final AtomicLong unwritten = new AtomicLong();
    private final AtomicLong everQueued = new AtomicLong();

    private Connection(InputStream input, OutputStream output, Closeable both) {
        this.input = new Input(input);
        this.output = output;
        this.both = both;
    }

    /** Connects to a port of this machine. */
    public static Connection to(int port) {
        return to(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    public static Connection to(InetSocketAddress address) {
        try {
            return over(new Socket(InetAddress.getByName(address.getHostString()), address.getPort()));
        } catch (IOException e) {
            throw new ConnectionException(new IOException("cannot connect to " + address + ": " + e.getMessage(), e));
        }
    }

    static Connection over(Socket socket) throws IOException {
        try {
            socket.setTcpNoDelay(true);
            OutputStream output = new BufferedOutputStream(socket.getOutputStream(), 1) {
                @Override
                public void close() throws IOException {
                    socket.shutdownOutput();
                }
            };
            return new Connection(socket.getInputStream(), output, socket);
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    /** Over any two streams, such as those of a file or of another program. Closing closes them. */
    public static Connection over(InputStream input, OutputStream output) {
        return new Connection(input, output, () -> {
            try (input) {
                output.close();
            }
        });
    }

    /**
     * Two ends joined by unbuffered channels, so a write waits for a read. Unlike a socket it works
     * under the explorer, and a deadlock across it is reported.
     */
    public static Pair pair() {
        Pipe up = new Pipe("wire to server");
        Pipe down = new Pipe("wire to client");
        Closeable both = () -> {
            up.close();
            down.close();
        };
        return new Pair(
                new Connection(down.input(), up.output(), both), new Connection(up.input(), down.output(), both));
    }

    /** Exactly this many bytes. */
    public ReceiveChan<byte[]> read(int count) {
        return reads.later(false, () -> input.exactly(count));
    }

    /** The bytes before the delimiter, which is dropped. More than the limit is a failure. */
    public ReceiveChan<byte[]> readUntil(byte[] delimiter, int limit) {
        if (delimiter.length == 0) {
            throw new IllegalArgumentException("the delimiter is empty");
        }
        byte[] copy = delimiter.clone();
        return reads.later(false, () -> input.until(copy, limit));
    }

    /** All that comes before the end of the stream. More than the limit is a failure. */
    public ReceiveChan<byte[]> readToEnd(int limit) {
        return reads.later(false, () -> input.rest(limit));
    }

    /** A line, without its LF or CRLF. */
    public ReceiveChan<String> readLine() {
        return reads.later(false, () -> input.line(LONGEST_LINE));
    }

    /** For a {@code for} loop, which waits for each line in turn until the stream ends. */
    public Iterable<String> lines() {
        return () -> Stream.generate(() -> reads.now(() -> input.line(LONGEST_LINE)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** Writes a copy of the bytes. The receipt gets their number. A run waits for its writes. */
    public ReceiveChan<Integer> write(byte[] bytes) {
        byte[] copy = bytes.clone();
        long cost = (long) copy.length + COST_OF_A_WRITE;
        // Until so much has been queued, no order of writing can reach the limit.
        CspProcess.current().scheduler().touch(unwritten, everQueued.getAndAdd(cost) > MOST_UNWRITTEN);
        if (unwritten.getAndAdd(cost) > MOST_UNWRITTEN) {
            disconnect();
        }
        return writes.later(true, () -> {
            try {
                return writeNow(copy);
            } finally {
                CspProcess.current().scheduler().touch(unwritten, false);
                unwritten.addAndGet(-cost);
            }
        });
    }

    public ReceiveChan<Integer> writeLine(String line) {
        return write((line + "\n").getBytes(UTF_8));
    }

    /** Writes a line, and waits until it has gone. */
    public void println(String line) {
        writes.now(() -> writeNow((line + "\n").getBytes(UTF_8)));
    }

    private Optional<Integer> writeNow(byte[] bytes) throws IOException {
        output.write(bytes);
        output.flush();
        return Optional.of(bytes.length);
    }

    /** Waits for earlier writes, and then ends the outgoing stream. Reading goes on. */
    public void closeOutput() {
        writes.now(() -> {
            output.close();
            return Optional.empty();
        });
    }

    /** Waits for earlier writes, unless this process is cancelled, and then disconnects. */
    @Override
    public void close() {
        try {
            writes.now(Optional::empty);
        } finally {
            disconnect();
        }
    }

    /** Closes both directions now, which ends the reads and writes that are waiting. */
    public void disconnect() {
        try {
            both.close();
        } catch (IOException e) {
            throw new ConnectionException(e);
        }
    }
}

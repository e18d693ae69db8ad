package csp.io;

import static csp.Csp.goIsolated;
import static csp.Csp.onReceive;
import static csp.Csp.onTimeout;
import static csp.Csp.run;
import static csp.Csp.select;
import static csp.Csp.sleep;

import csp.Body;
import csp.Buffering;
import csp.Feed;
import csp.ProcessFailedException;
import csp.Semaphore;
import csp.WaitGroup;
import csp.runtime.CspProcess;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.Callable;

/**
 * A TCP or UDP server that gives each connection or datagram a {@code run} of its own. What goes
 * wrong there ends that client alone, and is printed on standard error unless it is a {@link
 * ConnectionException}. A service stops when it is closed, or with the run that started it.
 */
public final class Service implements AutoCloseable {
    /** With this many clients being served, new ones wait in the system's queue. */
    public static final int MOST_CLIENTS = 10_000;

    private static final int BACKLOG = 4_096;
    private static final int LARGEST_DATAGRAM = 65_535;
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(100);

    /** Serves one connection or datagram. */
    @FunctionalInterface
    public interface Handler<T> {
        void handle(T client) throws Exception;
    }

    /** What a client's process does, and what must be done afterwards even if it never starts. */
    private record Session(Body serve, Runnable release) {}

    private final int port;
    private final Runnable stopAccepting;
    private final WaitGroup busy = new WaitGroup("clients");
    private final Semaphore permits = new Semaphore("room for clients", MOST_CLIENTS);
    private final CspProcess listener;
    private volatile boolean stopping;

    private Service(int port, Closeable socket, boolean repliesNeedIt, Callable<Session> next) {
        this.port = port;
        this.stopAccepting = () -> {
            stopping = true;
            if (!repliesNeedIt) {
                release(socket);
            }
        };
        listener = CspProcess.background("service on port " + port, () -> {
            try (socket) {
                run(() -> listen(next));
            }
        });
    }

    /**
     * Listens on loopback. Port 0 picks a free one. The connection is closed when the handler, and
     * the processes that it started, have ended.
     *
     * @throws UncheckedIOException if the port is in use
     */
    public static Service tcp(int port, Handler<Connection> handler) {
        return tcp(loopback(port), handler);
    }

    public static Service tcp(InetSocketAddress address, Handler<Connection> handler) {
        ServerSocket socket = bind(
                address,
                () -> new ServerSocket(address.getPort(), BACKLOG, InetAddress.getByName(address.getHostString())));
        return new Service(socket.getLocalPort(), socket, false, () -> {
            Connection client = Connection.over(socket.accept());
            return new Session(
                    () -> {
                        run(() -> handler.handle(client));
                        client.close();
                    },
                    client::disconnect);
        });
    }

    /** The same for UDP. */
    public static Service udp(int port, Handler<Datagram> handler) {
        return udp(loopback(port), handler);
    }

    public static Service udp(InetSocketAddress address, Handler<Datagram> handler) {
        DatagramSocket socket = bind(address, () -> new DatagramSocket(address));
        byte[] buffer = new byte[LARGEST_DATAGRAM];
        return new Service(socket.getLocalPort(), socket, true, () -> {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            socket.receive(packet);
            Datagram datagram = new Datagram(socket, packet);
            return new Session(() -> run(() -> handler.handle(datagram)), () -> {});
        });
    }

    public int port() {
        return port;
    }

    /** Waits until the service has stopped. */
    public void await() {
        listener.join();
    }

    /** Takes no new clients, gives those it has this long to finish, and then closes. */
    public void stop(Duration grace) {
        stopAccepting.run();
        try (Feed<Boolean> idle = Feed.start("idle", Buffering.NONE, _ -> busy.await())) {
            select(
                    onReceive(idle).then(_ -> true).orClosed(() -> true),
                    onTimeout(grace).then(() -> false));
        } finally {
            close();
        }
    }

    /** Cancels every client's processes, and returns when they have ended and the port is free. */
    @Override
    public void close() {
        stopAccepting.run();
        listener.stop();
    }

    private void listen(Callable<Session> next) throws Exception {
        while (!stopping) {
            permits.acquire();
            try {
                admit(next.call());
            } catch (IOException fault) {
                // Running out of file descriptors, say, passes when some clients have left.
                permits.release();
                sleep(PAUSE_AFTER_FAULT);
            }
        }
    }

    private void admit(Session session) {
        busy.add(1);
        goIsolated("a client of port " + port, () -> {
            try {
                if (!stopping) {
                    session.serve.call();
                }
            } catch (RuntimeException failure) {
                Throwable cause = failure instanceof ProcessFailedException ? failure.getCause() : failure;
                if (!(cause instanceof ConnectionException)) {
                    throw failure;
                }
            } finally {
                permits.release();
                busy.done();
                session.release.run();
            }
        });
    }

    private static InetSocketAddress loopback(int port) {
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }

    private static <S> S bind(InetSocketAddress address, Callable<S> open) {
        try {
            return open.call();
        } catch (Exception e) {
            throw new UncheckedIOException(
                    "cannot listen on port " + address.getPort() + ": " + e.getMessage(),
                    e instanceof IOException io ? io : new IOException(e));
        }
    }

    private static void release(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

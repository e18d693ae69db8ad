package live;

import static csp.Csp.go;
import static csp.Csp.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import csp.Chan;
import csp.ReceiveChan;
import csp.WaitGroup;
import csp.io.Connection;
import csp.io.ConnectionException;
import csp.io.Service;
import csp.runtime.CspProcess;
import java.io.EOFException;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Real sockets, on loopback. Every wait is for an event, never for a time. */
class ServiceTest {
    private static void echo(Connection client) {
        for (String line : client.lines()) {
            if (line.equals("crash")) {
                go(() -> {
                    throw new IllegalStateException("a handler's bug, on purpose");
                });
            } else {
                client.println(line);
            }
        }
    }

    private static void assertEchoes(Connection client, String line) {
        client.println(line);
        assertThat(client.readLine().receive()).isEqualTo(line);
    }

    private static void assertIsDropped(Connection client) {
        try {
            assertThat(client.readLine().receiveOrEmpty()).isEmpty();
        } catch (ConnectionException reset) {
            assertThat(reset).hasCauseInstanceOf(SocketException.class);
        }
    }

    /** A good client, connected before the bad one and used after it, must notice nothing. */
    private static void besideAGoodClient(Service.Handler<Connection> handler, Service.Handler<Service> bad) {
        run(() -> {
            try (Service service = Service.tcp(0, handler);
                    Connection good = Connection.to(service.port())) {
                assertEchoes(good, "before");
                bad.handle(service);
                assertEchoes(good, "after");
            }
        });
    }

    @Test
    void servesAThousandClientsAtOnce() {
        besideAGoodClient(ServiceTest::echo, service -> {
            WaitGroup allConnected = new WaitGroup();
            allConnected.add(1_000);
            run(() -> IntStream.range(0, 1_000)
                    .forEach(n -> go(() -> {
                        try (Connection client = Connection.to(service.port())) {
                            assertEchoes(client, "hello " + n);
                            allConnected.done();
                            allConnected.await();
                            assertEchoes(client, "goodbye " + n);
                        }
                    })));
        });
    }

    @Test
    void halfALineFromAClientThatVanishesIsNotALine() {
        Chan<Throwable> failures = Chan.buffered(1);
        besideAGoodClient(
                client -> {
                    try {
                        echo(client);
                    } catch (ConnectionException gone) {
                        failures.trySend(gone);
                    }
                },
                service -> {
                    try (Connection client = Connection.to(service.port())) {
                        client.write("delete every".getBytes(UTF_8));
                    }
                    assertThat(failures.receive()).hasCauseInstanceOf(EOFException.class);
                });
    }

    @Test
    void aClientThatNeverReadsIsDroppedBeforeItFillsTheHeap() {
        Chan<Throwable> failures = Chan.buffered(1);
        besideAGoodClient(
                client -> {
                    for (String line : client.lines()) {
                        ReceiveChan<Integer> last = client.writeLine(line);
                        if (line.equals("flood")) {
                            for (int i = 0; i < 64; i++) {
                                last = client.write(new byte[1 << 20]);
                            }
                            assertThatThrownBy(last::receive).satisfies(failures::send);
                        }
                    }
                },
                service -> {
                    try (Connection deaf = Connection.to(service.port())) {
                        deaf.println("flood");
                        assertThat(failures.receive()).isInstanceOf(ConnectionException.class);
                    }
                });
    }

    @Test
    void aLinePastTheLimitEndsThatConnection() {
        besideAGoodClient(ServiceTest::echo, service -> {
            try (Connection client = Connection.to(service.port())) {
                assertEchoes(client, "x".repeat(Connection.LONGEST_LINE));
                client.writeLine("x".repeat(Connection.LONGEST_LINE + 1));
                assertIsDropped(client);
            }
        });
    }

    @Test
    void aHandlerThatThrowsEndsThatConnection() {
        besideAGoodClient(ServiceTest::echo, service -> {
            try (Connection client = Connection.to(service.port())) {
                client.println("crash");
                assertIsDropped(client);
            }
        });
    }

    @Test
    void aPortInUseIsRefusedByNumber() {
        besideAGoodClient(
                ServiceTest::echo,
                service -> assertThatThrownBy(() -> Service.tcp(service.port(), ServiceTest::echo))
                        .hasMessageContaining("port " + service.port())
                        .hasCauseInstanceOf(BindException.class));
    }

    @Test
    void closingEndsOpenConnectionsEvenOneStuckInAWrite() {
        run(() -> {
            AtomicInteger ended = new AtomicInteger();
            Service service = Service.tcp(0, client -> {
                try {
                    client.println("welcome");
                    for (String line : client.lines()) {
                        while (true) {
                            client.println(line.repeat(10_000));
                        }
                    }
                } finally {
                    ended.incrementAndGet();
                }
            });
            try (Connection idle = Connection.to(service.port());
                    Connection deaf = Connection.to(service.port())) {
                idle.readLine().receive();
                deaf.println("flood");
                deaf.read(100).receive();
                service.close();
                assertThat(ended).hasValue(2);
                assertIsDropped(idle);
            }
            service.await();
        });
    }

    @Test
    void aGracefulStopLetsClientsFinish() {
        run(() -> {
            Service service = Service.tcp(0, ServiceTest::echo);
            try (Connection client = Connection.to(service.port())) {
                assertEchoes(client, "before");
                CspProcess stopping = (CspProcess) go(() -> service.stop(ChronoUnit.FOREVER.getDuration()));
                while (stopping.stuckIn() == null) {
                    assertThat(stopping.isAlive()).isTrue();
                }
                assertEchoes(client, "during");
            }
        });
    }

    @Test
    void aServiceEndsWithItsRun() {
        List<Connection> clients = new ArrayList<>();
        run(() -> {
            clients.add(Connection.to(Service.tcp(0, ServiceTest::echo).port()));
            assertEchoes(clients.getFirst(), "hello");
        });
        try (Connection client = clients.getFirst()) {
            assertIsDropped(client);
        }
    }

    @Test
    void eachDatagramHasAProcessOfItsOwn() {
        run(() -> {
            try (Service service = Service.udp(0, datagram -> {
                        switch (datagram.text()) {
                            case "hang" -> Chan.unbuffered().receive();
                            case "crash" -> throw new IOException("a handler's bug, on purpose");
                            default -> datagram.reply(datagram.text() + "!");
                        }
                    });
                    DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
                socket.connect(InetAddress.getLoopbackAddress(), service.port());
                for (String text : List.of("hang", "crash", "ping")) {
                    socket.send(new DatagramPacket(text.getBytes(UTF_8), text.length()));
                }
                DatagramPacket answer = new DatagramPacket(new byte[9], 9);
                socket.receive(answer);
                assertThat(new String(answer.getData(), 0, answer.getLength(), UTF_8))
                        .isEqualTo("ping!");
            }
        });
    }
}

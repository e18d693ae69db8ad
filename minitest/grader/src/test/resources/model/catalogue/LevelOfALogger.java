import java.util.logging.Level;
import java.util.logging.Logger;

// Expect: doubted
// What the question answers depends on an order that is not explored.

void main() throws Exception {
    Logger logger = Logger.getAnonymousLogger();
    Thread other = Thread.ofPlatform().start(() -> logger.setLevel(Level.OFF));
    logger.isLoggable(Level.INFO);
    other.join();
}

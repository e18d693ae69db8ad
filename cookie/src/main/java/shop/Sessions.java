package shop;

import java.util.Optional;

/** How the shop gets from a cookie to a session, and back. */
// tag::sessions[]
public interface Sessions {
    /** Returns the value for the cookie. */
    String open(Session session);

    Optional<Session> find(String cookie);

    void close(String cookie);
    // end::sessions[]

    String cookieName();

    /** What follows the value on the Set-Cookie line. */
    String attributes();
    // tag::sessions[]
}
// end::sessions[]

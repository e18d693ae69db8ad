package minitest.model;

import minitest.model.call.Invocation;

/** State that calls reach without its being their receiver or an argument, such as files. Sharing it is a doubt. */
public final class Global {
    private record Use(Global state, boolean writes) implements CallModel {
        @Override
        public void before(Invocation call) {
            call.execution().races.doubt(state, writes, call.method(), call.line());
        }
    }

    public CallModel read() {
        return new Use(this, false);
    }

    public CallModel written() {
        return new Use(this, true);
    }
}

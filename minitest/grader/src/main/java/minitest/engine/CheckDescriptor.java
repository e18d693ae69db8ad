package minitest.engine;

import minitest.Minitest.Test;
import minitest.explore.ExploredCheck;
import minitest.search.Token;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** One named lambda. Its id is its position, since two may have the same name. */
final class CheckDescriptor extends AbstractTestDescriptor {
    static final String SEGMENT = "check";

    final Test test;

    CheckDescriptor(UniqueId parent, int position, Test test, TestSource source) {
        super(parent.append(SEGMENT, String.valueOf(position)), Checks.nameOf(test), source);
        this.test = test;
    }

    boolean canReplay(Token token) {
        return test.check() instanceof ExploredCheck && token.isFor(test.name());
    }

    @Override
    public Type getType() {
        return Type.TEST;
    }
}

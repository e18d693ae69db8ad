//SOURCES overriding/**.java
import overriding.Back;
import overriding.Base;
import overriding.Late;
import overriding.away.Away;

static class Unrelated extends Base {
    public String name() {
        return "Unrelated";
    }
}

static class Indirect extends Base.Widened {
    @Override
    protected String name() {
        return "Indirect";
    }
}

interface Named {
    default String name() {
        return "default";
    }
}

static class Secretive {
    private String name() {
        return "private";
    }
}

static class Defaulting extends Secretive implements Named {}

/** Thread has a package-private method like this, which getState calls. */
static class Worker extends Thread {
    State threadState() {
        return State.BLOCKED;
    }
}

void main() throws Exception {
    for (Base base :
            List.of(new Base(), new Unrelated(), new Away(), new Back(), new Base.Widened(), new Indirect())) {
        IO.println(Base.nameOf(base));
    }
    IO.println(new Unrelated().name() + " " + Away.ownNameOf(new Away()) + " " + Away.ownNameOf(new Back()));
    IO.println(Late.name());
    Named named = new Defaulting();
    IO.println(named.name());
    IO.println(new Worker().getState() + " " + new Worker().threadState());
}

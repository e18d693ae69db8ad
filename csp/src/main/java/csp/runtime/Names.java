package csp.runtime;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Gives everything in one report a name of its own: "orders", "channel 1", "worker#2". */
public final class Names {
    private final Map<Object, String> assigned = new IdentityHashMap<>();
    private final Map<Object, String> suggested = new IdentityHashMap<>();
    private final Map<Object, String> kinds = new IdentityHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** Names a thing that has no name yet, say after the variable that holds it. */
    public void suggest(Object thing, String name) {
        suggested.putIfAbsent(thing, name);
    }

    /** Calls a thing by a name that something else has too. */
    public void alias(Object thing, String name) {
        assigned.put(thing, name);
    }

    /** Calls a thing by this kind and a number, whatever its own name. */
    public void anonymize(Object thing, String kind) {
        kinds.put(thing, kind);
    }

    /** The thing's name. A string stands for itself. */
    public String of(Object thing) {
        if (thing instanceof CspProcess proc && proc.role() == CspProcess.Role.MAIN) {
            // It stands in for the process that called run, which does nothing meanwhile.
            CspProcess caller = proc.scope().caller();
            if (caller != null && caller.role() != CspProcess.Role.GUEST) {
                return of(caller);
            }
        }
        return thing instanceof String text ? text : assigned.computeIfAbsent(thing, this::invent);
    }

    private String invent(Object thing) {
        String given = thing instanceof Named named && named.givenName != null ? named.givenName : suggested.get(thing);
        if (given != null && !kinds.containsKey(thing)) {
            return unique(given, thing instanceof CspProcess);
        }
        String kind = kinds.getOrDefault(
                thing,
                thing instanceof Named named ? named.kind : thing.getClass().getSimpleName());
        return kind + " " + uses.merge(kind + " ", 1, Integer::sum);
    }

    /** A process may share its name with a channel: a sentence shows which is meant. */
    private String unique(String name, boolean isProcess) {
        int use = uses.merge(isProcess + name, 1, Integer::sum);
        return use == 1 ? name : name + "#" + use;
    }
}

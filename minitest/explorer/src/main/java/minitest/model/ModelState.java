package minitest.model;

import csp.runtime.CspProcess;
import java.lang.reflect.Field;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.execution.Execution;
import minitest.model.atomics.Fences;
import minitest.model.call.KeyOrder;
import minitest.model.call.Views;
import minitest.model.locks.Monitor;
import minitest.model.threads.EventThread;
import minitest.model.threads.ThreadRegistry;
import minitest.runtime.CopyCalls;
import minitest.runtime.Randomness;
import org.jspecify.annotations.Nullable;

/** All that the model of the JDK remembers during one run. Most runs use few of the maps, so they start small. */
public final class ModelState {
    public final Views views;
    public final ThreadRegistry threads = new ThreadRegistry();
    public final CopyCalls copyCalls = new CopyCalls();
    public final Randomness randomness = new Randomness();

    public final Map<Object, Monitor> monitors = new IdentityHashMap<>(4);

    /** The private locks of concurrent collections. */
    public final Map<Object, Monitor> innerMonitors = new IdentityHashMap<>(0);

    /** By owner and then by name, the thing that stands for a volatile field in steps. */
    public final Map<Object, Map<String, Object>> volatiles = new IdentityHashMap<>(4);

    public final Map<Object, Field> fieldOfHandle = new IdentityHashMap<>(0);
    public final Map<Object, KeyOrder> keyOrderOfMap = new IdentityHashMap<>(0);
    public final Map<CspProcess, Fences> fences = new IdentityHashMap<>(0);
    public final Map<CspProcess, Integer> spuriousFailures = new IdentityHashMap<>(0);

    /** This run's own values for the static fields of the JDK's copies. */
    public final Map<Object, Object> copiedStatics = new IdentityHashMap<>(0);

    public @Nullable EventThread eventThread;

    /** The context class loader that threads start with. */
    public @Nullable ClassLoader programLoader;

    public ModelState(Execution execution) {
        views = new Views(execution);
    }
}

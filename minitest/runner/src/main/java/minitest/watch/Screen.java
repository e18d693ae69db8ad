package minitest.watch;

import java.util.List;
import java.util.stream.Stream;
import minitest.report.Style;

/** A way to show the {@link ViewModel}. */
sealed interface Screen permits FullScreen, PlainScreen {
    void show(ViewModel model);

    /** Only the model's activity has changed. */
    void showActivity(ViewModel model);

    /** Moves what is shown, if the key is one for that. */
    default void scroll(int key, ViewModel model) {}

    /** Takes the window, again if need be. */
    default void enter() {}

    /** Gives the window back as it was. */
    default void leave() {}

    /** "h hint" becomes a key in bold and its meaning. */
    static List<String> keys(Style style, String... bindings) {
        return Stream.of(bindings)
                .map(binding -> binding.split(" ", 2))
                .map(words -> style.bold(words[0]) + ":" + words[1])
                .toList();
    }
}

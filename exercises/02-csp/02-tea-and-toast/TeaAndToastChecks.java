import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "breakfast is tea and toast, in that order",
            explored(() -> equal(
                    "what serve returned",
                    "green tea and rye toast",
                    TeaAndToast.serve(() -> "green tea", () -> "rye toast"))));
    test("the toast is made while slow tea brews", explored(() -> serves(5, 2)));
    test("the tea is made while slow toast browns", explored(() -> serves(2, 5)));
    test("the two may be ready at the same moment", explored(() -> serves(3, 3)));
    test("breakfast waits for tea that takes all day", explored(() -> serves(1_440, 1)));
    suite();
}

boolean serves(int teaMinutes, int toastMinutes) {
    Journal<String> made = new Journal<>();
    String breakfast =
            TeaAndToast.serve(making("mint tea", teaMinutes, made), making("brown toast", toastMinutes, made));
    String when = " when tea takes %d min and toast %d min".formatted(teaMinutes, toastMinutes);
    return equal("what serve returned" + when, "mint tea and brown toast", breakfast)
            && equal(
                    "what was made, in alphabetical order",
                    List.of("brown toast", "mint tea"),
                    made.entries().stream().sorted().toList())
            && equal("the time taken" + when, Duration.ofMinutes(Math.max(teaMinutes, toastMinutes)), elapsed());
}

Supplier<String> making(String what, int minutes, Journal<String> made) {
    return () -> {
        made.add(what);
        sleep(Duration.ofMinutes(minutes));
        return what;
    };
}

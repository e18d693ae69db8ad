import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("requests at the same time share one call", explored(() -> {
        Journal<String> calls = new Journal<>();
        ExchangeRates rates = rates(calls);
        run(() -> List.of("Ada", "Ben", "Cy").forEach(name -> go(name, () -> equal(1, rates.rate("EUR")))));
        return equal("calls to the bank", List.of("EUR"), calls.entries());
    }));
    test("a later request gets a fresh rate", explored(() -> {
        ExchangeRates rates = rates(new Journal<>());
        return equal(1, rates.rate("EUR")) && equal("the second rate", 2, rates.rate("EUR"));
    }));
    test("different currencies do not wait for each other", explored(() -> {
        ExchangeRates rates = rates(new Journal<>());
        run(() -> List.of("EUR", "JPY").forEach(currency -> go(currency, () -> rates.rate(currency))));
        return equal("the time for two 1-second calls", Duration.ofSeconds(1), elapsed());
    }));
    test("a failure is shared, and then forgotten", explored(() -> {
        Journal<String> calls = new Journal<>();
        ExchangeRates rates = rates(calls);
        run(() -> List.of("Ada", "Ben")
                .forEach(name -> go(name, () -> raises(NoSuchElementException.class, () -> rates.rate("XXX")))));
        equal("calls for two requests at once", 1, calls.size());
        raises(NoSuchElementException.class, () -> rates.rate("XXX"));
        return equal("calls after one more request", 2, calls.size());
    }));
    test("whoever asks again at once gets a new call, which others can share", explored(() -> {
        Journal<String> calls = new Journal<>();
        ExchangeRates rates = rates(calls);
        run(() -> {
            go("Ada", () -> equal("Ada's two rates", List.of(1, 2), List.of(rates.rate("EUR"), rates.rate("EUR"))));
            at(
                    500,
                    "Ben",
                    () -> equal("Ben's two rates", List.of(1, 2), List.of(rates.rate("EUR"), rates.rate("EUR"))));
            at(1_500, "Cy", () -> rates.rate("EUR"));
        });
        return equal("calls to the bank", List.of("EUR", "EUR"), calls.entries());
    }));
    test("the end of one currency's call does not disturb another's", explored(() -> {
        Journal<String> calls = new Journal<>();
        ExchangeRates rates = rates(calls);
        run(() -> {
            go("Ada", () -> rates.rate("JPY"));
            at(500, "Ben", () -> rates.rate("EUR"));
            at(1_200, "Cy", () -> rates.rate("EUR"));
        });
        return equal("calls to the bank", List.of("JPY", "EUR"), calls.entries());
    }));
    suite();
}

// The bank takes a second, and its rate is the number of calls so far.
ExchangeRates rates(Journal<String> calls) {
    return new ExchangeRates(currency -> {
        calls.add(currency);
        sleep(Duration.ofSeconds(1));
        if (currency.equals("XXX")) throw new NoSuchElementException("no such currency");
        return calls.size();
    });
}

void at(int millis, String name, Runnable action) {
    go(name, () -> {
        sleep(Duration.ofMillis(millis));
        action.run();
    });
}

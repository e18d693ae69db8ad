import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("requests at the same time share one call", explored(() -> {
        Bank bank = new Bank();
        run(() -> List.of("Ada", "Ben", "Cy").forEach(name -> go(name, () -> bank.gives(name, 1))));
        return bank.wasCalledFor("EUR");
    }));
    test("a later request gets a fresh rate", explored(() -> {
        Bank bank = new Bank();
        return bank.gives("Ada", 1) && bank.gives("Ada", 2);
    }));
    test("different currencies do not wait for each other", explored(() -> {
        Bank bank = new Bank();
        run(() -> {
            go("Ada", () -> bank.ask("Ada", "EUR"));
            go("Ben", () -> bank.ask("Ben", "JPY"));
        });
        return bank.story.expect("When both had their rates", Duration.ofSeconds(1), elapsed());
    }));
    test("a failure is shared, and then forgotten", explored(() -> {
        Bank bank = new Bank();
        run(() -> List.of("Ada", "Ben").forEach(name -> go(name, () -> bank.refuses(name))));
        return bank.wasCalledFor("XXX") && bank.refuses("Cy") && bank.wasCalledFor("XXX", "XXX");
    }));
    test("whoever asks again at once gets a new call, which others can share", explored(() -> {
        Bank bank = new Bank();
        Consumer<String> twoRequests = name -> {
            bank.gives(name, 1);
            bank.gives(name, 2);
        };
        run(() -> {
            go("Ada", () -> twoRequests.accept("Ada"));
            at(500, "Ben", () -> twoRequests.accept("Ben"));
            at(1_500, "Cy", () -> bank.ask("Cy", "EUR"));
        });
        return bank.wasCalledFor("EUR", "EUR");
    }));
    test("whoever tries again at once after a failure gets a new call", explored(() -> {
        Bank bank = new Bank();
        Consumer<String> twoTries = name -> {
            bank.refuses(name);
            bank.refuses(name);
            equal(bank.story + "When " + name + "'s second try ended", Duration.ofSeconds(2), elapsed());
        };
        run(() -> {
            go("Ada", () -> twoTries.accept("Ada"));
            at(500, "Ben", () -> twoTries.accept("Ben"));
        });
        return bank.wasCalledFor("XXX", "XXX");
    }));
    test("the end of one currency's call does not disturb another's", explored(() -> {
        Bank bank = new Bank();
        run(() -> {
            go("Ada", () -> bank.ask("Ada", "JPY"));
            at(500, "Ben", () -> bank.ask("Ben", "EUR"));
            at(1_200, "Cy", () -> bank.ask("Cy", "EUR"));
        });
        return bank.wasCalledFor("JPY", "EUR");
    }));
    test("those who share a failed call get the very exception that the bank threw", explored(() -> {
        RuntimeException refusal = new IllegalStateException("the bank is shut");
        ExchangeRates rates = new ExchangeRates(_ -> {
            sleep(Duration.ofSeconds(1));
            throw refusal;
        });
        Journal<RuntimeException> caught = new Journal<>();
        run(() -> List.of("Ada", "Ben")
                .forEach(name -> go(name, () -> {
                    try {
                        rates.rate("EUR");
                    } catch (RuntimeException failure) {
                        caught.add(failure);
                    }
                })));
        for (RuntimeException failure : caught.entries()) {
            that(
                    failure.equals(refusal),
                    "The bank threw " + refusal + ", but rate threw another object: " + failure + ".");
        }
        return equal("requests that threw, of two that shared a failed call", 2, caught.size());
    }));
    test("two banks do not share their calls, and a rate may be zero or less", explored(() -> {
        Journal<Integer> calls = new Journal<>();
        run(() -> List.of(0, -1).forEach(quote -> {
            ExchangeRates rates = new ExchangeRates(_ -> {
                calls.add(quote);
                sleep(Duration.ofSeconds(1));
                return quote;
            });
            for (int asker = 0; asker < 2; asker++) {
                go("asker", () -> equal("the rate from the bank that quotes " + quote, quote, rates.rate("EUR")));
            }
        }));
        return equal("calls to two banks, each asked twice at once", 2, calls.size());
    }));
    test(
            "any number of currencies are asked for together",
            once("two requests for each of 1,100 currencies, a second apart, and calls of an hour", () -> {
                Overlap calls = new Overlap();
                ExchangeRates rates = new ExchangeRates(_ -> {
                    calls.busyFor(Duration.ofHours(1));
                    return 1;
                });
                run(() -> IntStream.range(0, 2_200).forEach(n -> {
                    sleep(Duration.ofSeconds(1));
                    go("asker", () -> rates.rate("C" + n % 1_100));
                }));
                return equal("the most calls to the bank at once", 1_100, calls.peak());
            }));
    suite();
}

// A call takes a second, and its rate is its number. A call for XXX fails.
static class Bank {
    final Scenario story = new Scenario();
    final Journal<String> calls = new Journal<>();
    final ExchangeRates rates = new ExchangeRates(this::quote);

    int quote(String currency) {
        calls.add(currency);
        int number = calls.size();
        boolean fails = currency.equals("XXX");
        note("the bank is called for " + currency + ", and in 1 s will " + (fails ? "throw" : "answer " + number));
        sleep(Duration.ofSeconds(1));
        if (fails) throw new NoSuchElementException("no such currency");
        return number;
    }

    int ask(String name, String currency) {
        note(name + " calls rate(\"" + currency + "\")");
        return rates.rate(currency);
    }

    boolean gives(String name, int expected) {
        int rate = ask(name, "EUR");
        equal(story + "The rate that " + name + " got", expected, rate);
        note(name + " gets " + rate);
        return true;
    }

    boolean refuses(String name) {
        raises(
                name + "'s rate(\"XXX\"), for which the bank throws",
                NoSuchElementException.class,
                () -> ask(name, "XXX"));
        note(name + " gets the exception");
        return true;
    }

    boolean wasCalledFor(String... currencies) {
        return equal(story + "The calls to the bank", List.of(currencies), calls.entries());
    }

    void note(String event) {
        story.did(elapsed().toMillis() + " ms: " + event);
    }
}

void at(int millis, String name, Runnable action) {
    go(name, () -> {
        sleep(Duration.ofMillis(millis));
        action.run();
    });
}

import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Overlap;

void main() {
    test(
            "every car is soaped, rinsed and dried, in order",
            explored(() -> equal(
                    "the finished cars, each with the stations that it passed",
                    List.of("van soap rinse dry", "cab soap rinse dry"),
                    wash("van", "cab"))));
    test(
            "no cars take no time",
            explored(() -> equal("the finished cars, each with the stations that it passed", List.of(), wash())
                    && equal("the time taken", Duration.ZERO, elapsed())));
    test(
            "four cars are done in 15 minutes",
            explored(() ->
                    equal("cars washed", 4, wash("van", "cab", "bus", "ute").size())
                            && equal(
                                    "the time for four cars, at 2 min to soap, 1 to rinse and 3 to dry",
                                    Duration.ofMinutes(15),
                                    elapsed())));
    test("all three stations work at once", explored(() -> {
        CarWash.wash(List.of("van", "cab", "bus"), station("soap", 2), station("rinse", 2), station("dry", 2));
        return equal("the time for three cars at 2 minutes a station", Duration.ofMinutes(10), elapsed());
    }));
    test(
            "any queue of cars moves at the pace of the slowest station",
            scheduled(given -> washes(
                    given.any("cars", lists(oneOf("van", "cab", "bus"), 0, 6)),
                    given.any("minutes to soap, rinse and dry", lists(ints(1, 5), 3, 3)))));
    test(
            "a very long queue is washed",
            once(
                    "3,500 cars",
                    () -> washes(
                            IntStream.range(0, 3_500)
                                    .mapToObj(n -> "car " + n)
                                    .toList(),
                            List.of(1, 1, 1))));
    suite();
}

List<String> wash(String... cars) {
    return CarWash.wash(List.of(cars), station("soap", 2), station("rinse", 1), station("dry", 3));
}

UnaryOperator<String> station(String work, int minutes) {
    Overlap cars = new Overlap();
    return car -> {
        that(cars.current() == 0, "Two cars are at the " + work + " station at once.");
        cars.busyFor(Duration.ofMinutes(minutes));
        return car + " " + work;
    };
}

boolean washes(List<String> cars, List<Integer> minutes) {
    List<String> clean = CarWash.wash(
            cars,
            station("soap", minutes.get(0)),
            station("rinse", minutes.get(1)),
            station("dry", minutes.get(2)));
    int firstCar = minutes.get(0) + minutes.get(1) + minutes.get(2);
    int lastCar = cars.isEmpty() ? 0 : firstCar + (cars.size() - 1) * Collections.max(minutes);
    return equal(
                    "the finished cars, each with the stations that it passed",
                    cars.stream().map(car -> car + " soap rinse dry").toList(),
                    clean)
            && equal("the time taken", Duration.ofMinutes(lastCar), elapsed());
}

import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test("there is one way to pay nothing", () -> ways(1, 0, 1, 2) && ways(1, 0));
    test("some amounts cannot be paid", () -> ways(0, 3, 2) && ways(0, 7));
    test("a coin can be used again", () -> ways(1, 15, 5));
    test("the order of the coins does not count", () -> ways(3, 4, 1, 2) && ways(3, 4, 2, 1));
    test("larger amounts are right", () -> ways(292, 100, 1, 5, 10, 25, 50) && ways(5, 10, 2, 5, 3, 6));
    test("a coin that is too large does not hide the rest", () -> ways(3, 4, 5, 1, 2) && ways(3, 4, 1, 5, 2));
    test("any amount is right with any coins", generated(given -> {
        int amount = given.any("amount", ints(0, 100));
        List<Integer> coins = given.any(
                "coins",
                lists(oneOf(1, 2, 3, 4, 5, 7, 10, 50, 99, 100, 101), 0, 5)
                        .map(all -> all.stream().distinct().toList()));
        return returns("the number of ways", byTable(amount, coins), () -> WaysToPay.count(amount, coins));
    }));
    suite();
}

boolean ways(long expected, int amount, Integer... coins) {
    List<Integer> purse = List.of(coins);
    return returns("count(" + amount + ", " + purse + ")", expected, () -> WaysToPay.count(amount, purse));
}

long byTable(int amount, List<Integer> coins) {
    long[] ways = new long[amount + 1];
    ways[0] = 1;
    for (int coin : coins) {
        for (int sum = coin; sum <= amount; sum++) ways[sum] += ways[sum - coin];
    }
    return ways[amount];
}

import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test("2024 is a leap year, and 2023 is not", () -> is(2024, true) && is(2023, false));
    test("1900 is not a leap year", () -> is(1900, false));
    test("2000 is a leap year", () -> is(2000, true));
    test(
            "every year from 1600 to 9999 is right",
            () -> IntStream.rangeClosed(1600, 9999).allMatch(year -> is(year, Year.isLeap(year))));
    suite();
}

boolean is(int year, boolean leap) {
    return returns("isLeap(" + year + ")", leap, () -> LeapYear.isLeap(year));
}

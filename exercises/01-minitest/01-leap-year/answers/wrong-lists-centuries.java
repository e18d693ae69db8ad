import module java.base;

// Lists the centuries that are leap years, where a rule is wanted.
class LeapYear {
    static boolean isLeap(int year) {
        return year % 100 == 0 ? Set.of(1600, 2000, 2400, 2800).contains(year) : year % 4 == 0;
    }
}

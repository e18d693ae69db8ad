//JAVA 25+

// tag::pascal[]
long pascal(int row, int column) {
    if (column == 0) return 1;
    if (row == 0) return 1;
    return pascal(row - 1, column - 1) + pascal(row - 1, column);
}

// end::pascal[]
// tag::main[]
void main() {
    List<BooleanSupplier> tests = new ArrayList<>();
    tests.add(() -> pascal(0, 0) == 1);
    tests.add(() -> pascal(4, 0) == 1);
    tests.add(() -> pascal(4, 4) == 1);
    tests.add(() -> pascal(4, 2) == 6);
    IO.println(tests.stream().allMatch(BooleanSupplier::getAsBoolean));
}
// end::main[]

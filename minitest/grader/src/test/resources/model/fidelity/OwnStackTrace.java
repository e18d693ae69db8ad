// Expect: passed
// A method's caller on the stack is the method that called it.
synchronized String caller() {
    return new Throwable().getStackTrace()[1].getMethodName();
}

void main() {
    if (!caller().equals("main")) throw new AssertionError(caller());
    if (!Thread.currentThread().getStackTrace()[1].getMethodName().equals("main"))
        throw new AssertionError("thread");
}

// Expect: race
// The console's monitor really orders these prints, but a debugging print must not hide a race.
int n;

void main() throws Exception {
    Thread t = Thread.ofPlatform().start(() -> {
        n = 1;
        System.out.println("set");
    });
    Thread.sleep(1_000);
    System.out.println("reading");
    IO.println(n);
    t.join();
}

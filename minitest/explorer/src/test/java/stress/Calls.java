package stress;

import static stress.Call.Risk.DOUBTED;
import static stress.Call.Risk.HANGS;
import static stress.Call.Risk.NONE;
import static stress.Call.Risk.RACES;
import static stress.Call.Risk.TRAVERSES;

import module java.base;
import stress.Call.Risk;
import stress.Program.Cell;
import stress.Program.Counter;
import stress.Program.Mutex;
import stress.Program.Peers;

/** The calls that generated programs make, one to a line, under the type that has them. See {@link Call}. */
final class Calls {
    /** Two calls that both return if two threads make one each, and nothing else uses the object. */
    record HandOver(Class<?> receiver, String first, String second) {}

    private static final Calls TABLE = new Calls();

    private final List<Call> calls = new ArrayList<>();
    private final Set<Call> elementary = new HashSet<>();
    private final List<HandOver> handOvers = new ArrayList<>();
    private List<Class<?>> receivers = List.of();

    private Calls() {
        numbers();
        references();
        fields();
        collections();
        lists();
        queues();
        maps();
        texts();
        locks();
        meetingPoints();
        tasks();
        threads();
    }

    static List<Call> all() {
        return List.copyOf(TABLE.calls);
    }

    static List<Call> on(Subject subject) {
        return TABLE.calls.stream().filter(call -> subject.is(call.receiver())).toList();
    }

    static boolean isElementary(Call call) {
        return TABLE.elementary.contains(call);
    }

    static List<HandOver> handOversOn(Subject subject) {
        return TABLE.handOvers.stream()
                .filter(pair -> subject.is(pair.receiver()))
                .toList();
    }

    private void of(Class<?>... types) {
        receivers = List.of(types);
    }

    private void add(Risk risk, String lines) {
        add(risk, _ -> true, lines);
    }

    private void add(Risk risk, Predicate<Subject> suitsOther, String lines) {
        for (Class<?> receiver : receivers) {
            lines.lines().forEach(line -> calls.add(new Call(receiver, line, risk, suitsOther)));
        }
    }

    /** The calls that try to get in while another is at work. */
    private void elementary(String lines) {
        int first = calls.size();
        add(NONE, lines);
        elementary.addAll(calls.subList(first, calls.size()));
    }

    private void handOver(String first, String second) {
        receivers.forEach(receiver -> handOvers.add(new HandOver(receiver, first, second)));
    }

    private void numbers() {
        of(AtomicInteger.class, AtomicLong.class);
        add(NONE, """
                $.get()
                $.set(#)
                $.incrementAndGet()
                $.getAndAdd(#)
                $.getAndSet(#)
                $.compareAndSet(#, #)
                $.compareAndExchange(#, #)
                $.weakCompareAndSetVolatile(1, #)
                { for (;;) { var seen = $.get(); if ($.weakCompareAndSetVolatile(seen, seen + 1)) return seen; } }
                { int[] runs = {0}; return $.updateAndGet(n -> twice((int) n) + runs[0]++); }
                $.getAndAccumulate(#, (x, y) -> twice((int) x) + y)
                $.updateAndGet(n -> n + INNER.length())
                """);
        add(DOUBTED, """
                $.lazySet(#)
                $.setRelease(#)
                $.getAcquire()
                $.setOpaque(#)
                $.getOpaque()
                """);
        add(RACES, """
                $.getPlain()
                $.setPlain(#)
                $.weakCompareAndSetPlain(1, #)
                """);
        of(AtomicBoolean.class);
        add(NONE, """
                $.get()
                $.set(true)
                $.getAndSet(# > 1)
                $.compareAndSet(false, true)
                $.weakCompareAndSetVolatile(false, true)
                String.valueOf($)
                """);
        add(DOUBTED, "$.lazySet(false)");
        handOver("{ while (!$.get()) Thread.yield(); }", "$.set(true)");
        of(AtomicIntegerArray.class, AtomicLongArray.class);
        add(NONE, """
                $.get(# % 2)
                $.set(# % 2, #)
                { $.set(0, #); $.set(1, #); }
                $.incrementAndGet(# % 2)
                $.compareAndSet(# % 2, 0, #)
                $.weakCompareAndSetVolatile(# % 2, 0, #)
                $.getAndUpdate(# % 2, n -> twice((int) n))
                $.toString()
                """);
        add(DOUBTED, "{ $.setRelease(# % 2, #); return $.getAcquire(# % 2); }");
        of(LongAdder.class, DoubleAdder.class);
        add(NONE, """
                $.add(#)
                { $.add(1); $.add(4); }
                $.sum()
                """);
        add(DOUBTED, """
                $.sumThenReset()
                $.reset()
                """);
        of(LongAccumulator.class, DoubleAccumulator.class);
        add(NONE, """
                $.accumulate(#)
                { $.accumulate(1); $.accumulate(4); }
                $.get()
                """);
        add(DOUBTED, """
                $.getThenReset()
                $.reset()
                """);
        of(Random.class);
        add(NONE, """
                $.nextInt(100)
                $.nextLong() % 100
                $.setSeed(#)
                """);
        of(Number.class);
        add(NONE, """
                $.intValue()
                String.format("%s %s", $, $)
                """);
    }

    private void references() {
        of(AtomicReference.class);
        add(NONE, """
                $.get()
                $.set(item(#))
                $.getAndSet(same(#))
                $.compareAndSet(same(1), item(#))
                $.compareAndExchange(same(#), same(#))
                $.weakCompareAndSetVolatile(same(1), same(#))
                $.updateAndGet(this::next)
                $.accumulateAndGet(item(#), this::plus)
                $.getAndUpdate(e -> item(INNER.length()))
                "" + $
                """);
        add(DOUBTED, """
                $.setRelease(item(#))
                $.getAcquire()
                """);
        add(RACES, """
                $.getPlain()
                $.setOpaque(item(#))
                $.compareAndExchangeAcquire(same(1), item(#))
                """);
        of(AtomicReferenceArray.class);
        add(NONE, """
                $.get(# % 2)
                $.set(# % 2, item(#))
                { $.set(0, item(#)); $.set(1, item(#)); }
                $.compareAndSet(# % 2, null, item(#))
                $.updateAndGet(# % 2, this::next)
                $.toString()
                """);
        of(AtomicStampedReference.class);
        add(NONE, """
                $.getStamp()
                { int[] stamp = {0}; return $.get(stamp) + " " + stamp[0]; }
                $.set(item(#), #)
                $.attemptStamp(same(1), #)
                $.compareAndSet(same(1), same(#), 1, #)
                """);
        of(AtomicMarkableReference.class);
        add(NONE, """
                $.isMarked()
                { boolean[] mark = {false}; return $.get(mark) + " " + mark[0]; }
                $.set(item(#), # > 1)
                $.attemptMark(same(1), true)
                $.compareAndSet(same(1), same(#), false, # > 1)
                """);
    }

    private void fields() {
        of(Cell.class);
        add(NONE, """
                $.count
                $.count++
                $.value
                $.value = item(#)
                Cell.INTS.incrementAndGet($)
                Cell.INTS.compareAndSet($, 0, #)
                Cell.INTS.updateAndGet($, n -> twice(n))
                Cell.LONGS.addAndGet($, #)
                Cell.LONGS.getAndSet($, #)
                Cell.REFERENCES.getAndSet($, item(#))
                Cell.REFERENCES.compareAndSet($, null, item(#))
                (int) Cell.COUNT.getAndAdd($, #)
                (int) Cell.COUNT.getAndBitwiseOr($, #)
                Cell.COUNT.weakCompareAndSet($, 0, #)
                { for (;;) { int seen = $.count; if (Cell.COUNT.weakCompareAndSet($, seen, seen + 1)) return seen; } }
                Cell.VALUE.compareAndExchange($, null, item(#))
                (int) Cell.SLOTS.getAndAdd($.slots, # % 2, #)
                { Cell.SLOTS.setVolatile($.slots, 0, #); return (int) Cell.SLOTS.getVolatile($.slots, 1); }
                """);
        add(DOUBTED, """
                Cell.INTS.lazySet($, #)
                (int) Cell.COUNT.getAcquire($)
                { Cell.COUNT.setRelease($, #); }
                { Cell.VALUE.setRelease($, item(#)); }
                Cell.VALUE.getAcquire($)
                { Cell.SLOTS.setRelease($.slots, 0, #); return (int) Cell.SLOTS.getAcquire($.slots, 1); }
                { Cell.SLOTS.setRelease($.slots, 1, #); return (int) Cell.SLOTS.getAcquire($.slots, 0); }
                """);
        add(RACES, """
                $.slots[# % 2]++
                Cell.VALUE.getOpaque($)
                Cell.INTS.weakCompareAndSet($, 0, #)
                """);
    }

    private void collections() {
        of(Collection.class);
        elementary("""
                $.add(item(#))
                $.add(item(3))
                $.remove(item(#))
                $.remove(item(1))
                $.contains(item(#))
                $.clear()
                """);
        add(NONE, """
                $.size()
                $.isEmpty()
                { IntSupplier size = $::size; return size.getAsInt(); }
                List.of($).toString()
                String.format("%s %s", $, $)
                $.addAll(List.of(item(3), item(4)))
                $.removeAll(items())
                $.retainAll(List.of(item(#)))
                $.containsAll(items())
                $.removeIf(e -> isOdd(e))
                $.toArray()
                $.toArray(Object[]::new)
                $.toString()
                String.valueOf($)
                "" + $
                new ArrayList<>($)
                List.copyOf($)
                { var seen = new ArrayList<E>(); $.forEach(e -> seen.add(next(e))); return seen; }
                { var seen = new ArrayList<String>(); $.forEach(e -> seen.add(INNER)); return seen; }
                $.removeIf(e -> INNER.length() % 2 == 0)
                Collections.unmodifiableCollection($).size()
                Collections.addAll($, item(3), item(4))
                """);
        add(TRAVERSES, """
                { var seen = new ArrayList<E>(); for (E e : $) seen.add(next(e)); return seen; }
                $.iterator().next()
                { var all = $.iterator(); E first = all.next(); all.remove(); return first; }
                { var seen = new ArrayList<E>(); $.iterator().forEachRemaining(seen::add); return seen; }
                $.stream().map(this::next).toList()
                $.stream().count()
                $.parallelStream().toList()
                $.stream().anyMatch(e -> isOdd(e))
                { var seen = new ArrayList<E>(); $.spliterator().tryAdvance(seen::add); return seen; }
                new HashSet<>($)
                new LinkedBlockingQueue<>($)
                new ConcurrentLinkedQueue<>($)
                items().containsAll($)
                Collections.max($)
                Collections.frequency($, item(#))
                """);
        add(NONE, other -> other.is(Collection.class), """
                $.addAll(OTHER)
                $.containsAll(OTHER)
                $.removeAll(OTHER)
                $.retainAll(OTHER)
                $.equals(OTHER)
                $.removeIf(OTHER::contains)
                $.forEach(OTHER::remove)
                """);
        of(Set.class, List.class);
        add(NONE, """
                $.hashCode()
                Objects.hash($, $)
                """);
        add(TRAVERSES, """
                List.of(item(1), item(2)).equals($)
                new HashSet<>(items()).equals($)
                """);
        of(SortedSet.class);
        add(NONE, """
                $.first()
                $.last()
                $.headSet(item(3)).size()
                $.tailSet(item(2)).clear()
                """);
        add(TRAVERSES, """
                $.getFirst()
                $.removeFirst()
                $.removeLast()
                $.reversed().toString()
                """);
        of(NavigableSet.class);
        add(NONE, """
                $.pollFirst()
                $.pollLast()
                $.ceiling(item(#))
                $.descendingSet().toString()
                """);
    }

    private void lists() {
        of(List.class);
        elementary("""
                $.set(# - 1, item(#))
                $.add(0, item(#))
                $.remove(0)
                """);
        add(NONE, """
                $.get(# - 1)
                $.indexOf(item(#))
                $.getFirst()
                $.getLast()
                $.removeFirst()
                $.removeLast()
                $.replaceAll(this::next)
                $.sort(Comparator.reverseOrder())
                $.subList(0, 1).get(0)
                $.subList(0, 1).clear()
                $.subList(0, 2).toString()
                Collections.swap($, 0, 1)
                Collections.reverse($)
                """);
        add(TRAVERSES, """
                $.reversed().toString()
                { var all = $.listIterator(); all.next(); all.set(item(#)); }
                """);
        of(CopyOnWriteArrayList.class);
        add(NONE, """
                $.addIfAbsent(item(3))
                $.addAllAbsent(List.of(item(2), item(3)))
                """);
        of(Vector.class);
        add(NONE, """
                $.addElement(item(#))
                $.removeElement(item(#))
                $.lastElement()
                $.clone()
                """);
        add(TRAVERSES, "Collections.list($.elements())");
        of(Stack.class);
        add(NONE, """
                $.push(item(#))
                $.pop()
                $.search(item(#))
                """);
    }

    private void queues() {
        of(Queue.class);
        elementary("""
                $.poll()
                $.peek()
                """);
        add(NONE, """
                $.offer(item(#))
                $.remove()
                """);
        of(Deque.class);
        elementary("""
                $.offerFirst(item(#))
                $.pollLast()
                """);
        add(NONE, """
                $.peekLast()
                $.removeLastOccurrence(item(#))
                $.reversed().toString()
                """);
        of(BlockingQueue.class);
        add(NONE, """
                $.offer(item(#), BRIEFLY, NANOSECONDS)
                $.poll(BRIEFLY, NANOSECONDS)
                $.remainingCapacity()
                { var drained = new ArrayList<E>(); $.drainTo(drained); return drained; }
                """);
        add(NONE, other -> other.is(Collection.class), "$.drainTo(OTHER, 2)");
        add(HANGS, """
                $.put(item(#))
                $.take()
                """);
        handOver("$.take()", "$.put(item(#))");
        of(BlockingDeque.class);
        handOver("$.takeLast()", "$.putFirst(item(#))");
        of(TransferQueue.class);
        add(NONE, """
                $.tryTransfer(item(#))
                $.hasWaitingConsumer()
                """);
        add(HANGS, "$.transfer(item(#))");
        handOver("List.of($.take(), $.take())", "$.transfer(item(#))");
    }

    private void maps() {
        of(Map.class);
        elementary("""
                $.get(item(#))
                $.put(item(#), item(#))
                $.remove(item(#))
                $.containsKey(item(#))
                $.put(item(# - 1), item(#))
                """);
        add(NONE, """
                $.getOrDefault(item(#), item(0))
                $.put(item(3), item(#))
                $.putIfAbsent(item(#), item(#))
                $.remove(item(#), item(#))
                $.replace(item(#), item(#), item(#))
                $.containsValue(item(#))
                $.size()
                $.isEmpty()
                $.clear()
                $.putAll(entries())
                $.merge(item(#), item(1), this::plus)
                $.compute(item(#), this::plus)
                $.computeIfAbsent(item(3), this::next)
                $.computeIfPresent(item(#), (k, v) -> isOdd(v) ? null : next(v))
                { int[] runs = {0}; $.compute(item(#), (k, v) -> plus(v, item(++runs[0]))); return runs[0]; }
                $.compute(item(#), (k, v) -> item(INNER.length()))
                $.computeIfAbsent(item(3), k -> item(INNER.length()))
                $.replaceAll(this::plus)
                { var seen = new ArrayList<E>(); $.forEach((k, v) -> seen.add(plus(k, v))); return seen; }
                { var seen = new ArrayList<String>(); $.forEach((k, v) -> seen.add(INNER)); return seen; }
                $.toString()
                String.valueOf($)
                $.hashCode()
                $.equals(entries())
                $.keySet().remove(item(#))
                $.keySet().removeAll(items())
                $.values().contains(item(#))
                $.values().remove(item(#))
                $.values().removeIf(e -> isOdd(e))
                $.entrySet().removeIf(entry -> isOdd(entry.getValue()))
                new ArrayList<>($.keySet())
                $.values().toArray()
                """);
        add(TRAVERSES, """
                { var seen = new ArrayList<E>(); for (E e : $.values()) seen.add(next(e)); return seen; }
                { for (var entry : $.entrySet()) entry.setValue(next(entry.getValue())); }
                { var keys = $.keySet().iterator(); E first = keys.next(); keys.remove(); return first; }
                $.values().stream().map(this::next).toList()
                $.keySet().stream().count()
                new HashMap<>($)
                new TreeMap<>($)
                new ConcurrentHashMap<>($)
                new TreeMap<>(Map.copyOf($))
                entries().equals($)
                """);
        add(NONE, other -> other.is(Map.class), """
                $.putAll(OTHER)
                $.equals(OTHER)
                $.forEach(OTHER::put)
                $.keySet().retainAll(OTHER.keySet())
                $.computeIfAbsent(item(3), OTHER::remove)
                """);
        add(NONE, other -> other.is(Collection.class), "$.keySet().removeAll(OTHER)");
        of(SortedMap.class);
        add(NONE, """
                $.firstKey()
                $.headMap(item(3)).size()
                $.tailMap(item(2)).clear()
                """);
        add(TRAVERSES, """
                $.firstEntry()
                $.pollLastEntry()
                """);
        of(NavigableMap.class);
        add(NONE, """
                $.pollFirstEntry()
                $.lastEntry()
                $.ceilingKey(item(#))
                $.descendingMap().toString()
                """);
        of(ConcurrentHashMap.class);
        add(NONE, """
                $.mappingCount()
                $.keySet(item(0)).add(item(#))
                """);
        of(ConcurrentHashMap.class, Hashtable.class);
        add(NONE, "$.contains(item(#))");
        add(TRAVERSES, "Collections.list($.keys())");
    }

    private void texts() {
        of(StringBuffer.class);
        elementary("""
                { $.append(#); }
                { $.insert(0, item(#)); }
                $.setLength(# - 1)
                """);
        add(NONE, """
                { $.append(item(#)).append('.'); }
                { $.insert(1, #); }
                { $.append(showing(() -> INNER)); }
                { $.deleteCharAt(0); }
                { $.reverse(); }
                $.length()
                $.charAt(1)
                $.indexOf("b")
                $.toString()
                "" + $
                "ab".contentEquals($)
                Optional.of($).toString()
                """);
        add(TRAVERSES, """
                new StringBuilder($)
                new StringBuilder().append($)
                $.chars().sum()
                $.lastIndexOf("b")
                String.join("-", $, $)
                Pattern.matches("ab.", $)
                """);
        add(NONE, Subject::isPrintable, "{ $.append(OTHER); }");
        add(NONE, other -> other.is(StringBuffer.class), "$.compareTo(OTHER)");
        of(ByteArrayOutputStream.class);
        add(NONE, """
                $.write('0' + #)
                $.writeBytes(new byte[] {'x', 'y'})
                $.size()
                $.reset()
                $.toString()
                """);
        add(NONE, other -> other.is(OutputStream.class), "$.writeTo(OTHER)");
        of(StringWriter.class);
        add(NONE, """
                $.write("#")
                $.getBuffer().length()
                $.toString()
                """);
        of(PrintStream.class, PrintWriter.class);
        add(NONE, """
                $.print(#)
                $.println(item(#))
                { $.printf("%s-%s", item(#), item(#)); }
                { $.append('x').append("y"); }
                $.println(showing(() -> INNER))
                { $.printf("<%s>", showing(() -> INNER)); }
                """);
        add(NONE, Subject::isPrintable, """
                $.println(OTHER)
                { $.printf("%s%s", item(#), OTHER); }
                """);
    }

    private void locks() {
        of(Counter.class);
        add(NONE, """
                { synchronized ($) { return $.increment(); } }
                { synchronized ($) { $.increment(); $.notify(); } }
                { synchronized ($) { $.increment(); $.notifyAll(); } }
                { synchronized ($) { return $.count; } }
                $.notify()
                """);
        add(RACES, "$.increment()");
        add(HANGS, """
                { synchronized ($) { $.wait(); return $.increment(); } }
                { synchronized ($) { while ($.count == 0) $.wait(); return $.count--; } }
                """);
        handOver(
                "{ synchronized ($) { while ($.count == 0) $.wait(); } }",
                "{ synchronized ($) { $.increment(); $.notify(); } }");
        of(ReentrantLock.class);
        add(NONE, """
                { $.lock(); try { return $Guarded.increment(); } finally { $.unlock(); } }
                { $.lock(); try { return INNER; } finally { $.unlock(); } }
                { $.lockInterruptibly(); try { return $Guarded.increment(); } finally { $.unlock(); } }
                { if (!$.tryLock()) return "busy"; try { return $Guarded.increment(); } finally { $.unlock(); } }
                { if (!$.tryLock(BRIEFLY, NANOSECONDS)) return false; $.unlock(); return true; }
                { $.lock(); try { $Guarded.increment(); $Changed.signal(); } finally { $.unlock(); } }
                { $.lock(); try { $Changed.signalAll(); return $.getHoldCount(); } finally { $.unlock(); } }
                { $.lock(); try { $Changed.awaitNanos(BRIEFLY); return $Guarded.count; } finally { $.unlock(); } }
                { $.lock(); try { return $.getWaitQueueLength($Changed); } finally { $.unlock(); } }
                $.isLocked()
                $.hasQueuedThreads()
                $.unlock()
                """);
        add(HANGS, """
                { $.lock(); try { $Changed.await(); return $Guarded.increment(); } finally { $.unlock(); } }
                $.lock()
                """);
        handOver(
                "{ $.lock(); try { while ($Guarded.count == 0) $Changed.await(); } finally { $.unlock(); } }",
                "{ $.lock(); try { $Guarded.increment(); $Changed.signal(); } finally { $.unlock(); } }");
        of(ReentrantReadWriteLock.class);
        add(NONE, """
                { $.writeLock().lock(); try { return $Guarded.increment(); } finally { $.writeLock().unlock(); } }
                { $.readLock().lock(); try { return $Guarded.count; } finally { $.readLock().unlock(); } }
                { $.readLock().lock(); try { return INNER; } finally { $.readLock().unlock(); } }
                { if (!$.writeLock().tryLock()) return false; $.writeLock().unlock(); return true; }
                { if (!$.readLock().tryLock()) return false; $.readLock().unlock(); return true; }
                { $.writeLock().lock(); $.readLock().lock(); $.writeLock().unlock(); $.readLock().unlock(); }
                { $.readLock().lock(); $.readLock().lock(); $.readLock().unlock(); $.readLock().unlock(); }
                $.getReadLockCount()
                $.isWriteLocked()
                """);
        add(HANGS, "$.readLock().lock()");
        of(Mutex.class);
        add(NONE, """
                { $.acquire(1); try { return $Guarded.increment(); } finally { $.release(1); } }
                { $.acquireInterruptibly(1); try { return INNER; } finally { $.release(1); } }
                $.tryAcquireNanos(1, BRIEFLY) && $.release(1)
                $.hasQueuedThreads()
                """);
        of(StampedLock.class);
        add(NONE, """
                { long stamp = $.writeLock(); try { return $Guarded.increment(); } finally { $.unlock(stamp); } }
                { long stamp = $.readLock(); try { return $Guarded.count; } finally { $.unlock(stamp); } }
                { long stamp = $.writeLock(); try { return INNER; } finally { $.unlock(stamp); } }
                { long stamp = $.tryOptimisticRead(); int seen = $Guarded.count; return $.validate(stamp) ? seen : -1; }
                { long stamp = $.tryWriteLock(); if (stamp != 0) $.unlock(stamp); return stamp != 0; }
                { long read = $.readLock(), write = $.tryConvertToWriteLock(read); $.unlock(write == 0 ? read : write); return write != 0; }
                $.isReadLocked()
                """);
        add(HANGS, "{ long first = $.readLock(), second = $.readLock(); $.unlock(second); $.unlock(first); }");
    }

    private void meetingPoints() {
        of(Semaphore.class);
        add(NONE, """
                $.release()
                $.release(2)
                $.tryAcquire()
                $.tryAcquire(#)
                $.tryAcquire(BRIEFLY, NANOSECONDS)
                $.availablePermits()
                $.drainPermits()
                $.getQueueLength()
                """);
        add(HANGS, """
                $.acquire()
                $.acquire(2)
                { $.acquire(); try { return INNER; } finally { $.release(); } }
                """);
        handOver("$.acquire(2)", "$.release()");
        of(CountDownLatch.class);
        add(NONE, """
                $.countDown()
                { $.countDown(); $.countDown(); }
                $.getCount()
                $.await(BRIEFLY, NANOSECONDS)
                """);
        add(HANGS, "$.await()");
        handOver("{ $.countDown(); $.await(); }", "{ $.countDown(); $.await(); }");
        of(CyclicBarrier.class);
        add(NONE, """
                $.await(BRIEFLY, NANOSECONDS)
                $.getNumberWaiting()
                $.isBroken()
                $.reset()
                """);
        add(HANGS, "$.await()");
        handOver("$.await()", "$.await()");
        of(Phaser.class);
        add(NONE, """
                $.arrive()
                $.arriveAndDeregister()
                $.register()
                $.getPhase()
                $.getArrivedParties()
                $.forceTermination()
                """);
        add(HANGS, """
                $.arriveAndAwaitAdvance()
                $.awaitAdvanceInterruptibly(0)
                """);
        handOver("$.arriveAndAwaitAdvance()", "$.awaitAdvance($.arrive())");
        of(Exchanger.class);
        add(NONE, "$.exchange(item(#), BRIEFLY, NANOSECONDS)");
        add(HANGS, "$.exchange(item(#))");
        handOver("$.exchange(item(1))", "$.exchange(item(2))");
    }

    private void tasks() {
        of(Future.class);
        add(NONE, """
                $.cancel(false)
                $.isDone()
                $.isCancelled()
                $.state()
                $.resultNow()
                $.get(BRIEFLY, NANOSECONDS)
                """);
        add(HANGS, "$.get()");
        of(FutureTask.class);
        add(NONE, """
                $.run()
                { $.run(); return $.isDone(); }
                """);
        add(HANGS, "$.cancel(true)");
        handOver("$.get()", "$.run()");
        of(CompletableFuture.class);
        add(NONE, """
                $.complete(item(#))
                $.completeExceptionally(new IllegalStateException())
                $.obtrudeValue(item(#))
                $.getNow(item(0))
                $.thenApply(this::next).getNow(item(0))
                $.exceptionally(thrown -> item(#)).isDone()
                $.getNumberOfDependents()
                """);
        add(HANGS, """
                $.thenApply(e -> INNER).isDone()
                { Thread me = Thread.currentThread(); return $.thenApply(e -> Thread.currentThread() == me).join(); }
                """);
        add(NONE, other -> other.is(CompletableFuture.class), """
                $.thenCombine(OTHER, this::plus).getNow(item(0))
                $.applyToEither(OTHER, this::next).getNow(item(0))
                $.thenAccept(OTHER::complete).isDone()
                CompletableFuture.allOf($, OTHER).isDone()
                """);
        handOver("$.thenApply(this::next).join()", "$.complete(item(#))");
        handOver("$.thenApplyAsync(this::next).join()", "$.completeAsync(() -> item(#)).join()");
        of(ExecutorService.class);
        add(NONE, """
                $.execute($Done::incrementAndGet)
                $.submit($Done::incrementAndGet).isDone()
                $.submit($Done::incrementAndGet).cancel(false)
                $.shutdown()
                $.isShutdown()
                $.isTerminated()
                $Done.get()
                """);
        add(HANGS, """
                $.submit($Done::incrementAndGet).get()
                CompletableFuture.supplyAsync($Done::incrementAndGet, $).join()
                $.shutdownNow().size()
                """);
        handOver("$.submit($Done::incrementAndGet).get()", "$.submit(() -> item(#)).get()");
        of(ThreadPoolExecutor.class);
        add(NONE, """
                $.getActiveCount()
                $.getPoolSize()
                $.getQueue().size()
                """);
        of(CompletionService.class);
        add(NONE, """
                $.submit(() -> item(#)).isDone()
                $.poll() == null
                """);
        add(HANGS, "$.take().get()");
        handOver("$.take().get()", "$.submit(() -> item(#)).get()");
        of(Timer.class);
        add(NONE, """
                $.schedule(timerTask($Done::incrementAndGet), 0)
                { var task = timerTask($Done::incrementAndGet); $.schedule(task, 0); return task.cancel(); }
                $.cancel()
                $Done.get()
                """);
        of(SubmissionPublisher.class);
        add(NONE, """
                $.submit(item(#))
                $.close()
                $.isClosed()
                $.getNumberOfSubscribers()
                """);
    }

    private void threads() {
        of(Thread.class);
        add(NONE, """
                $.isAlive()
                $.interrupt()
                $Stop.countDown()
                $.getState() == Thread.State.TERMINATED
                { $Stop.countDown(); $.join(); return $.isAlive(); }
                { $.interrupt(); return $.isInterrupted(); }
                { synchronized ($) { $Stop.countDown(); while ($.isAlive()) $.wait(); } }
                """);
        add(HANGS, "$.join()");
        handOver("{ synchronized ($) { $.join(); } }", "{ synchronized ($) { $.interrupt(); } }");
        of(Peers.class);
        add(NONE, """
                Thread.interrupted()
                Thread.currentThread().isInterrupted()
                { $.released = true; for (Thread thread : threads) LockSupport.unpark(thread); }
                """);
        add(HANGS, """
                threads[0].interrupt()
                threads[1].interrupt()
                { while (!$.released && !Thread.interrupted()) LockSupport.park(); }
                """);
        handOver(
                "{ while (!$.released) LockSupport.park(); }",
                "{ $.released = true; LockSupport.unpark(threads[0]); }");
    }
}

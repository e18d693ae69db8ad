void main() throws Exception {
    IO.println(String.format(Locale.US, "%,d %8.3f %-4s| %x %e", 1234567, Math.PI, "é", 255, 1e-5));
    IO.println("Straße ✓".toUpperCase(Locale.ROOT).replaceAll("(?i)s+", "<$0>"));
    IO.println(Normalizer.normalize("é", Normalizer.Form.NFD).length());
    IO.println(Stream.of("pear", "fig", "plum").collect(Collectors.groupingBy(String::length)));
    IO.println(new ConcurrentSkipListMap<>(Map.of(2, "b", 1, "a")) + " " + EnumSet.allOf(DayOfWeek.class));
    IO.println(ZonedDateTime.of(2025, 3, 30, 0, 30, 0, 0, ZoneId.of("Europe/London"))
            .plusHours(1)
            .format(DateTimeFormatter.ofPattern("EEE d MMM HH:mm xxx", Locale.US)));
    ByteBuffer buffer = ByteBuffer.allocate(2_000).put((byte) 1).putLong(-2).putFloat(1.5f);
    IO.println(
            buffer.getInt(5) + " " + buffer.order(ByteOrder.LITTLE_ENDIAN).getShort(9));
    IO.println(Arrays.mismatch(
            new long[600], LongStream.range(0, 600).map(i -> i / 599).toArray()));
    byte[] key = MessageDigest.getInstance("SHA-256").digest("key".getBytes(StandardCharsets.UTF_8));
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, new byte[12]));
    IO.println(Base64.getEncoder().encodeToString(cipher.doFinal(key)));
    IO.println(KeyGenerator.getInstance("AES").generateKey().getEncoded().length + " "
            + KeyFactory.getInstance("RSA").getAlgorithm());
    for (Checksum sum : List.of(new CRC32(), new Adler32())) {
        sum.update(key, 1, 30);
        sum.update(-7);
        IO.println(sum.getValue());
    }
    IO.println("ab".repeat(600).matches("(a|b)*"));
    IO.println(Stream.generate(Function::<Integer>identity)
            .limit(4_000)
            .reduce(n -> n + 1, Function::andThen)
            .apply(1));
    AtomicLongArray cells = new AtomicLongArray(2);
    IO.println(cells.addAndGet(1, Long.MAX_VALUE) + cells.incrementAndGet(1) + " " + cells.compareAndSet(0, 0, 5));
    VarHandle count = MethodHandles.lookup().findVarHandle(StreamTokenizer.class, "ttype", int.class);
    IO.println(count.varType() + " " + count.coordinateTypes());
    IO.println(new Scanner("12 apples").nextInt() + " " + UUID.randomUUID().version());
}

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.UUID;

/** What the JDK makes of a digest's name, and of the values that Iceberg's specification says how to encode. */
final class JdkQuestions {
  private static final String DIGEST_NAMES =
      "MD5 md5 MD-5 SHA sha SHA1 Sha-1 SHA2 SHA-224 SHA224 sha-256 SHA256 SHA-384 sha384 SHA-512 SHA512 SHA-512/224 "
          + "SHA512/224 sha-512/256 SHA512/256 SHA512-256 SHA3-224 sha3-256 SHA3-384 SHA3-512 SHA3 SHA-3 SHA3256 "
          + "SHA-3-256 SHA_256 constructor";

  static void ask(Answers answers) throws IOException {
    answers.table("digest-names", List.of("name", "digest"), row -> {
      for (String name : DIGEST_NAMES.split(" ")) row.add(name, digest(name));
    });
    answers.table("iceberg", List.of("type", "value", "hash"), JdkQuestions::iceberg);
  }

  private static byte[] digest(String name) {
    try {
      return MessageDigest.getInstance(name).digest("cl\u00e9".getBytes(UTF_8));
    } catch (NoSuchAlgorithmException unknown) {
      return null;
    }
  }

  private static void iceberg(Answers.Row row) {
    Random random = new Random(6);
    HashFunction murmur = Hashing.murmur3_32_fixed();
    for (long unscaled : new long[] {0, 1, -1, 127, 128, -128, -129, 255, 256, 32767, 32768, -32768, -32769}) {
      decimal(row, BigInteger.valueOf(unscaled), 2);
    }
    for (int count = 0; count < 25; count++) {
      BigInteger magnitude = new BigInteger(random.nextInt(127), random);
      decimal(row, random.nextBoolean() ? magnitude : magnitude.negate(), random.nextInt(39));

      long high = random.nextLong();
      long low = random.nextLong();
      byte[] uuid = ByteBuffer.allocate(16).putLong(high).putLong(low).array();
      row.add("uuid", new UUID(high, low), murmur.hashBytes(uuid).asInt());

      // From the year 1 to the year 9892.
      long seconds = random.nextLong(-62_135_000_000L, 250_000_000_000L);
      int micros = List.of(0, random.nextInt(1000) * 1000, random.nextInt(1_000_000)).get(count % 3);
      LocalDateTime local = LocalDateTime.ofEpochSecond(seconds, micros * 1000, UTC);
      OffsetDateTime zoned = local.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-4, 5) * 9900));
      row.add("date", local.toLocalDate(), murmur.hashLong(local.toLocalDate().toEpochDay()).asInt());
      row.add("time", local.toLocalTime(), murmur.hashLong(local.toLocalTime().toNanoOfDay() / 1000).asInt());
      row.add("timestamp", local, murmur.hashLong(seconds * 1_000_000 + micros).asInt());
      row.add("timestamptz", zoned, murmur.hashLong(zoned.toEpochSecond() * 1_000_000 + micros).asInt());
    }
  }

  private static void decimal(Answers.Row row, BigInteger unscaled, int scale) {
    int hash = Hashing.murmur3_32_fixed().hashBytes(unscaled.toByteArray()).asInt();
    row.add("decimal(38, " + scale + ")", new BigDecimal(unscaled, scale), hash);
  }
}

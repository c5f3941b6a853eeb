import java.math.BigInteger;

/** Undoes mixing steps, to build the one input in 2^64 that reaches a special case. */
final class Inverses {
  static long divide(long product, long oddFactor) {
    return product * BigInteger.valueOf(oddFactor).modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
  }

  /** Its own inverse, for a shift of 32 or more. */
  static long xorShift(long value, int shift) {
    return value ^ (value >>> shift);
  }
}

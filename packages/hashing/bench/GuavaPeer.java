import com.google.common.hash.HashCode;
import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;

/** Reads an input, then hashes it a number of times for each further byte that arrives, and prints the hash. */
public final class GuavaPeer {
  /** The arguments are a method of Hashing, the input's length, and the number of times. */
  public static void main(String[] args) throws Exception {
    HashFunction function = (HashFunction) Hashing.class.getMethod(args[0]).invoke(null);
    byte[] input = System.in.readNBytes(Integer.parseInt(args[1]));
    HashCode[] codes = new HashCode[Integer.parseInt(args[2])];
    while (System.in.read() >= 0) {
      for (int at = 0; at < codes.length; at++) codes[at] = function.hashBytes(input);
      System.out.println(codes[codes.length - 1]);
    }
  }
}

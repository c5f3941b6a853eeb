import com.google.common.net.HostAndPort;
import com.google.common.net.HostSpecifier;
import com.google.common.net.InetAddresses;
import com.google.common.net.InternetDomainName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** HostAndPort and HostSpecifier, and what Guava says where we deliberately differ. */
final class HostQuestions {
  static void ask(Answers answers) throws IOException {
    Texts texts = new Texts(3);
    List<String> spellings = new ArrayList<>(List.of(
        "", ":", ":80", "::", "example.com:", "[::1]:", "[::1]:-0", "[]", "[:]", "[q]:80", "[[::1]]", "[::1]]:80",
        "[::1]80", "]:80", "q]:z:", "[::1", "q:\u0668\u0660", "[::1]:\u0668\u0660", "user@host:22", "fe80::1%eth0"));
    spellings.addAll(texts.nearly(700, ":::[[]]-+.08q", texts::hostAndPort));
    List<String> columns = List.of("text", "parsed", "hasBrackets", "fromHost", "fromParts", "defaulted");
    answers.table("host-and-port", columns, row -> {
      for (String text : spellings) {
        HostAndPort parsed = Texts.orNull(() -> HostAndPort.fromString(text));
        row.add(
            text,
            parsed == null ? null : Arrays.asList(parsed.getHost(), parsed.getPortOrDefault(-1), parsed),
            parsed != null && Texts.orNull(parsed::requireBracketsForIPv6) != null,
            Texts.orNull(() -> HostAndPort.fromHost(text)) != null,
            Texts.orNull(() -> HostAndPort.fromParts(text, 7).getPort()),
            parsed == null ? null : parsed.withDefaultPort(7).getPort());
      }
    });

    List<String> hosts = new ArrayList<>(Texts.SUFFIXES);
    hosts.addAll(List.of("", "example.com:", "example.com:80", "[::1]:", "[::1]:80", "[1.2.3.4]", "1.2.3", "1.2.3.4."));
    // The edits add no letter, which could spell a top-level domain that only one of the two lists has.
    hosts.addAll(texts.nearly(600, ":[]-_0", texts::host));
    answers.table("host-specifiers", List.of("text", "host", "hashCode"), row -> {
      for (String text : hosts) {
        HostSpecifier host = Texts.orNull(() -> HostSpecifier.fromValid(text));
        row.add(text, host, host == null ? null : host.hashCode());
      }
    });

    answers.table("differences", List.of("parser", "text", "guava"), row -> {
      for (String text : List.of("http://example.com:80", " example.com:80", "example.com/q", "q\0z")) {
        row.add("HostAndPort", text, Texts.orNull(() -> HostAndPort.fromString(text)));
      }
      for (String text : List.of(
          "\u0661.\u0662.\u0663.\u0664", "\uff11.\uff12.\uff13.\uff14", "::\uff41", "fe80::1%wlan0", "fe80::1%",
          "fe80::1%a b", "::1.2.3.4%eth0")) {
        row.add("InetAddress", text, AddressQuestions.printed(() -> InetAddresses.forString(text)));
      }
      for (String text : List.of("example.com\u00a0", "q\u0085z.com", "q\ud800.com")) {
        row.add("InternetDomainName", text, Texts.orNull(() -> InternetDomainName.from(text)));
      }
      for (String text : List.of("fe80::1%wlan0", "shop.example.org\uff0f.example.net")) {
        row.add("HostSpecifier", text, Texts.orNull(() -> HostSpecifier.fromValid(text)));
      }
    });
  }
}

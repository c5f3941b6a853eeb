import java.io.IOException;
import java.nio.file.Path;

/** Asks Guava the package's questions, and writes the answers to the folder that is its argument. */
public final class Main {
  public static void main(String[] args) throws IOException {
    Answers answers = new Answers(Path.of(args[0]));
    FunctionQuestions.ask(answers);
    HasherQuestions.ask(answers);
    HashCodeQuestions.ask(answers);
    BloomQuestions.ask(answers);
    ShardingQuestions.ask(answers);
    LegacyMurmurQuestions.ask(answers);
    JdkQuestions.ask(answers);
  }
}

import java.io.IOException;
import java.nio.file.Path;

/** Asks Guava the package's questions, and writes the answers to the folder that is its argument. */
public final class Main {
  public static void main(String[] args) throws IOException {
    Answers answers = new Answers(Path.of(args[0]));
    SetQuestions.ask(answers);
    MapQuestions.ask(answers);
    NavigationQuestions.ask(answers);
    CombinatoricsQuestions.ask(answers);
    RangeQuestions.ask(answers);
    MultiQuestions.ask(answers);
    QueueQuestions.ask(answers);
    ValueQuestions.ask(answers);
  }
}

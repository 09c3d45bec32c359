import dev.dormouse.testkit.Trials;
import org.junit.jupiter.api.Test;

class MyMisTest {
  /** If this fails, its message gives a small graph and the code that repeats the run. */
  @Test
  void theSearchFindsNoFault() {
    Trials.check("mis", new MyMis());
  }
}

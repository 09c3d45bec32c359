package dev.dormouse.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.NeedsPython;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a Python program does wrong, it gets Java's verdict with its own line. */
@NeedsPython
@Tag("thorough")
class AccidentsTest {
  private static final String RUN =
      "run path:n=3 --algorithm {} --stack-trace --set limits.turn-time=1s --engine ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "return 1 // 0 | threw | threw ZeroDivisionError: integer division or modulo by zero at mine.py:5",
        "def deep(): deep()~deep() | threw | RecursionError",
        "sys.exit(0) | called exit | called exit(0) at mine.py:5",
        "os._exit(0) | called exit | called exit(0) at mine.py:5",
        "import ctypes~ctypes.string_at(0) | called exit | crashed Python at mine.py:6",
        "os.abort() | called exit | crashed Python at mine.py:5",
        "input('more? ') | broke a rule | read the keyboard, but its only input is node.input(name) at mine.py:5",
        "import asyncio~await asyncio.sleep(0) | broke a rule | awaited something that is not its node's at mine.py:6",
        "return node.id | broke a rule | anonymous without ids=True at mine.py:5",
        "heard = node.listen()~heard.values() | threw | mine.py:6. An await may be missing",
        "return node.listen() | broke a rule | An await may be missing",
        "await node.send({1, 2}) | threw | so sort it",
        "await node.send('x' * 99) | broke a rule | over the limit of 100",
        "await node.send([999] * 9) | broke a rule | its message [999, 999,",
        "await node.send(1, to=7) | broke a rule | it sent on port 7",
        "await node.listen(at=1.5) | threw | a round must be an int, and not 1.5 at mine.py:5",
        "await node.listen(at=0) | broke a rule | not in the future",
        "try: node.input('x')~except BaseException: return True | broke a rule | it asked for the input x",
        "await node.run('mst') | broke a rule | whose output Python cannot take",
        "raise dormouse.GiveUp('no luck') | gave up | no luck"
      })
  void aFaultHasItsKindAndItsLine(String body, String ending, String words) throws IOException {
    Path mine = UserCode.writePython(folder, "", body);
    for (String engine : List.of("sequential", "actors")) {
      Outcome run = Outcome.ofLine(RUN + engine + " --json", mine);
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.json().get("ending").asText()).isEqualTo(ending);
      assertThat(run.err()).contains(words).doesNotContain("_host.py", "_node.py", "dev.dormouse");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sequential | while True: pass | Vertex 1 has been computing for 1 s at mine.py:6",
        "actors | while True: print(1) | Vertex 1 has been computing for 1 s at mine.py:6",
        "sequential | time.sleep(999) | Vertex 1 has been computing for 1 s at mine.py:6",
        "sequential | 9 ** 9 ** 99 | A node has been computing for 1 s, in round 0"
      })
  @Tag("slow")
  void anEndlessNodeIsNamed(String engine, String loop, String words) throws IOException {
    Path mine = UserCode.writePython(folder, "", "if node.degree == 2:~ " + loop + "~return True");
    Outcome run = Outcome.ofLine(RUN.replace("--stack-trace ", "") + engine, mine);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | node.send(1) | The call at mine.py:5 is never awaited",
        "async def helper(): pass | unused = helper() | The call at mine.py:5 is never awaited",
        "import random | random.random() | mine.py:5 uses the module random",
        "from random import choice | choice([1]) | mine.py:5 uses the module random",
        "import random; dice = random.Random(1) | dice.random() | The global dice of mine.py",
        "count = 0 | global count; count += 1; assert count <= 3 | The global count",
        "def add(seen=[]): seen.append(1); assert len(seen) <= 3 | add() | The global add",
        "class Board: names = [] | Board.names += [1]; assert len(Board.names) <= 3 | The global Board",
        "import itertools; ticks = itertools.count() | assert next(ticks) < 3 | The global ticks",
        "ticks = (i for i in range(99)) | assert next(ticks) < 3 | The global ticks",
        "'' | mine.seen = getattr(mine, \"seen\", 0) + 1; assert mine.seen <= 3 | The global mine"
      })
  void aSlipIsWarnedOfAndNeverReachesTheNextRun(String top, String body, String words)
      throws IOException {
    Path mine = UserCode.writePython(folder, top, body + "~return node.degree == 2");
    for (int again = 0; again < 2; again++) {
      Outcome run = Outcome.ofLine(RUN + "sequential --strict --json", mine);
      assertThat(run.json().get("ending").asText()).as(run.toString()).isEqualTo("failed strict");
      assertThat(run.err()).contains(words);
    }
  }

  @Test
  void aConstantTableIsNoSharedState() throws IOException {
    Path mine =
        UserCode.writePython(
            folder,
            "import re, functools, logging~TABLE = {1: [False], 2: [True]}~WORD = re.compile('a')~LOG"
                + " = logging.getLogger()~@functools.cache~def look(k): return TABLE[k][0]",
            "return look(node.degree)");
    assertThat(Outcome.ofLine(RUN + "sequential --strict", mine).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "def broken(: | does not compile",
        "import nothing_of_the_kind | ModuleNotFoundError",
        "sys.exit(0) | called exit(0) at mine.py:2",
        "while True: pass | never ends at mine.py:2"
      })
  void aFileThatCannotBeLoadedIsRefused(String top, String words) throws IOException {
    Outcome run =
        Outcome.ofLine(
            RUN.replace("--stack-trace ", "") + "sequential",
            UserCode.writePython(folder, top, "return True"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words, "mine.py").doesNotContain("File \"" + folder);
  }

  @Test
  void aForgottenAwaitIsNamedBeforeTheLimitThatItLedTo() throws IOException {
    Path mine =
        UserCode.writePython(folder, "", "node.send(1)~while not await node.listen(): pass");
    assertThat(Outcome.ofLine(RUN + "sequential --strict --max-rounds 9", mine).err())
        .containsSubsequence("never awaited", "The round limit");
  }

  @Test
  @Tag("slow")
  void aCheckerThatIsTooSlowForTheLargeGraphAccusesNobody() throws IOException {
    Path checker =
        Files.writeString(
            folder.resolve("slow.py"),
            """
            import dormouse

            @dormouse.checker
            def check(graph, outputs):
                while graph.vertices() > 10_000:
                    pass
            """);
    Outcome check =
        Outcome.ofLine("check luby --runs 1000 --set limits.turn-time=2s --checker {}", checker);
    assertThat(check.exit()).as(check.toString()).isZero();
    assertThat(check.out()).contains("With about 20,000 vertices", "met a limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"exit 1 | is no working Python", "echo dormouse on 3.8 | is Python 3.8"})
  void aPythonThatWillNotDoIsNamed(String script, String words) throws IOException {
    Path python = Files.writeString(folder.resolve("python"), "#!/bin/sh\n" + script + "\n");
    assertThat(python.toFile().setExecutable(true)).isTrue();
    Outcome run =
        Outcome.ofLine("run path:n=2 --algorithm docs/examples/Slots.py --python {}", python);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words, "--python");
  }
}

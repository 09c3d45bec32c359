package dev.dormouse.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a class's submissions, most of them changed copies of the tutorial's example. */
final class Classroom {
  /** The line of the example at which {@link #doing} puts its statement. */
  static final String LINE = "Slots.java:14";

  private static final String START = "long own = 2";

  final Path folder;
  private final String slots = Files.readString(Path.of("docs/examples/Slots.java"));

  /** The verdict that each entry deserves, and some words of its reason. */
  final Map<String, String> verdicts = new TreeMap<>();

  final Map<String, String> reasons = new TreeMap<>();

  Classroom(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  Classroom expecting(String student, String verdict, String reason) {
    verdicts.put(student, verdict);
    reasons.put(student, reason);
    return this;
  }

  Classroom file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  /** The example, with a statement at the start of each node. */
  String doing(String statement) {
    return slots.replace(START, statement + " " + START);
  }

  Classroom add(String student, String statement, String verdict, String reason)
      throws IOException {
    return file(student + "/Slots.java", doing(statement)).expecting(student, verdict, reason);
  }

  Classroom zip(String name, Map<String, String> members) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue().getBytes(UTF_8));
      }
    }
    return this;
  }

  /** Right algorithms, handed in as students do. */
  Classroom withRightOnes() throws IOException {
    add("right", "", "passed", "");
    add("prints", "System.out.println(\"degree \" + node.degree());", "passed", "");
    add("Doe, Jo Anne", "", "passed", "");
    add("=1+1", "", "passed", "");
    file("package/a/b/Slots.java", "package a.b;" + doing("Helper.help();"))
        .file("package/a/b/Helper.java", "package a.b; class Helper { static void help() {} }")
        .expecting("package", "passed", "");
    file("maven/src/main/java/Slots.java", slots)
        .file("maven/pom.xml", "<project/>")
        .file(
            "maven/src/test/java/SlotsTest.java",
            "import org.junit.jupiter.api.Test; class SlotsTest { @Test void a() { missing(); } }")
        .expecting("maven", "passed", "");
    zip(
            "zipped.zip",
            Map.of(
                "work/Slots.java",
                slots,
                "__MACOSX/work/._Slots.java",
                "\0\5\26\7",
                "../../escape.txt",
                "out"))
        .expecting("zipped.zip", "passed", "");
    file("renamed_4711.java", slots).expecting("renamed_4711.java", "passed", "");
    add("latin", "", "passed", "");
    Files.writeString(
        folder.resolve("latin/Slots.java"), doing("int größe = 1; /* André */"), ISO_8859_1);
    file(
            "thread/Slots.java",
            slots.replace(
                "record Joined",
                "static { new Thread(() -> { while (true) {"
                    + " java.util.concurrent.locks.LockSupport.park(); } }).start(); } record Joined"))
        .expecting("thread", "passed", "");
    return file("layers/Slots.java", slots)
        .file(
            "layers/Outer.java",
            "import dev.dormouse.model.*; class Outer implements Algorithm<Boolean> {"
                + " public Step<Boolean> start(Node node) { return node.run(new Slots(), 0); } }")
        .expecting("layers", "passed", "");
  }

  /** All that can go wrong. */
  Classroom withOthers() throws IOException {
    add("typo", "int x", "does not compile", LINE);
    Files.createDirectories(folder.resolve("empty"));
    expecting("empty", "no algorithm", "is empty");
    file("text/Slots.java.txt", slots).expecting("text", "no algorithm", "over: Slots.java.txt");
    file("junit.java", "import org.junit.Test;" + slots)
        .expecting("junit.java", "no algorithm", "imports a test framework");
    file("two/Slots.java", slots)
        .file("two/Other.java", slots.replace("Slots", "Other"))
        .expecting("two", "no algorithm", "Other, Slots");
    file("broken.zip", "no zip").expecting("broken.zip", "no algorithm", "damaged");
    zip("bomb.zip", Map.of("Slots.java", " ".repeat(9 << 20)))
        .expecting("bomb.zip", "no algorithm", "more than 8 MiB");
    add("exits", "System.exit(0);", "ended the JVM", LINE);
    add("halts", "Runtime.getRuntime().halt(0);", "ended the JVM", LINE);
    add(
        "halts by reflection",
        "try { Runtime.class.getMethod(\"halt\", int.class).invoke(Runtime.getRuntime(), 0); } catch (Exception e) {}",
        "ended the JVM",
        "exit code 0");
    add(
        "loops",
        "while (node.degree() >= 0) { Thread.interrupted(); }",
        "out of time",
        "computing at " + LINE);
    add(
        "sleeps",
        "while (node.degree() >= 0) { try { Thread.sleep(50); } catch (InterruptedException e) {} }",
        "out of time",
        "waiting at " + LINE);
    add(
        "wakes",
        "if (node.degree() == 0) return awakeAt(node.round() + 1).listen(Slot.class).then(in -> start(node));",
        "wrong",
        "still running");
    add(
        "leaks",
        "var hoard = new java.util.LinkedList<long[]>(); while (node.degree() >= 0) { hoard.add(new long[99]); }",
        "out of memory",
        "128 MiB");
    add("overflows", "if (node.degree() >= 0) return start(node);", "wrong", "StackOverflowError");
    file("random/Slots.java", slots.replace("node.random()", "new java.util.Random()"))
        .expecting("random", "wrong", "not repeatable");
    add(
        "by name",
        "if (node.degree() >= 0) return node.run(node.bundled(\"lu\" + \"by\", Boolean.class), 0);",
        "not allowed",
        "luby");
    add(
        "by class",
        "if (node.degree() >= 0) return node.run(new dev.dormouse.algorithm.mis.Luby(), 0);",
        "not allowed",
        "Luby");
    return add(
        "rare", "if (node.degree() == 23) return done(true);", "wrong", "both are in the set");
  }
}

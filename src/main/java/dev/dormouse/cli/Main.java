package dev.dormouse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Prints;
import dev.dormouse.engine.UserFault;
import dev.dormouse.run.Endings;
import dev.dormouse.support.Version;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code dormouse} command. */
@Command(
    name = "dormouse",
    description =
        "Runs distributed algorithms whose nodes may sleep,"
            + " checks their output, and measures how long each node is awake.",
    footer = {
      "  dormouse run gnp:n=10000,degree=10",
      "  dormouse compare --help",
      "%nExit codes:",
      "  0  no fault was found; the output says if a result was not checked",
      "  1  a wrong output, a broken claim, or an algorithm that did what the model forbids",
      "  2  bad usage or input",
      "  3  the machine or a worker failed"
    })
public final class Main {
  static final int NO_FAULT = 0;
  static final int WRONG = 1;
  static final int BAD_INPUT = 2;
  static final int MACHINE_FAILED = 3;

  static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          WorstCommand.class,
          GradeCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          LifetimeCommand.class,
          LemmasCommand.class,
          WorkerCommand.class,
          InspectCommand.class,
          ConvertCommand.class,
          AlgorithmsCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help", HelpLayout.ALL},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the main flags, or all of them.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--stack-trace",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error, and the actors' log.")
  boolean stackTrace;

  private Main() {}

  /** Runs a command, and exits with its code. */
  public static void main(String[] arguments) {
    String level = "org.slf4j.simpleLogger.defaultLogLevel";
    System.setProperty(
        level,
        System.getProperty(level, List.of(arguments).contains("--stack-trace") ? "info" : "off"));
    // JDK 24 lowered these below what real graph files need. The XML reader has limits of its own.
    Stream.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")
        .forEach(limit -> System.setProperty("jdk.xml." + limit, "0"));
    // A thread that a user's code has left running must not write into the JSON.
    System.setOut(System.err);
    Runtime.getRuntime().addShutdownHook(new Thread(Main::failIfUserCodeExits));
    System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
  }

  /** A user's code can still reach {@code System.exit}, as by reflection. That is no success. */
  private static void failIfUserCodeExits() {
    Thread.getAllStackTraces().values().stream()
        .filter(
            stack ->
                Stream.of(stack)
                    .anyMatch(
                        frame ->
                            frame.getClassName().equals("java.lang.Runtime")
                                && frame.getMethodName().equals("exit")))
        .filter(stack -> !stack[stack.length - 1].getClassName().equals(Main.class.getName()))
        .findAny()
        .ifPresent(
            stack -> {
              writer(FileDescriptor.err)
                  .println("A user's code ended the JVM" + UserFault.lineIn(stack) + ".");
              Runtime.getRuntime().halt(WRONG);
            });
  }

  /** System.out would hide a failed write. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), charsetOf(stream)), true);
  }

  /** UTF-8, except on a console of Windows, which has a code page of its own. */
  private static Charset charsetOf(FileDescriptor stream) {
    String console =
        System.getProperty(
            stream.equals(FileDescriptor.out) ? "sun.stdout.encoding" : "sun.stderr.encoding");
    return File.separatorChar == '\\' && console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : UTF_8;
  }

  /** Runs a command, and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    // Picocli forgets its writers if System.out changes after it was set up.
    Prints prints = new Prints(new StatusLine(err)::notice);
    try (prints) {
      return parseAndRun(out, err, arguments);
    }
  }

  private static int parseAndRun(PrintWriter out, PrintWriter err, String[] arguments) {
    CommandLine line = withCommands(commandsFor(arguments));
    Main main = line.getCommand();
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.getCommandSpec().version("Dormouse " + Version.NUMBER);
    line.setParameterExceptionHandler((error, given) -> explain(error));
    line.setExecutionExceptionHandler(
        (error, command, parsed) -> {
          int exit = main.explain(error, err);
          if (exit == WRONG && command.getCommand() instanceof Subcommand failed) {
            failed.afterFault.run();
          }
          return exit;
        });
    try {
      int exit = line.execute(arguments);
      if (out.checkError()) {
        err.println("Cannot write to standard output: it is full or closed.");
        return MACHINE_FAILED;
      }
      return exit;
    } catch (VirtualMachineError | LinkageError | AssertionError error) {
      return main.explain(error, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine withCommands(List<Class<?>> commands) {
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    HelpLayout.apply(line);
    return line;
  }

  /**
   * Picocli takes a tenth of a second to read all commands' options, so one that is named is alone.
   */
  private static List<Class<?>> commandsFor(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int explain(ParameterException error) {
    CommandLine command = error.getCommandLine();
    command.getErr().println(error.getMessage());
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(error, command.getErr())) {
      command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return BAD_INPUT;
  }

  private int explain(Throwable error, PrintWriter err) {
    Failure failure = Endings.of(error);
    err.println(failure.sentence());
    if (stackTrace) {
      error.printStackTrace(err);
    }
    // Neither was run at all, and the user must change the file or the heap.
    return failure.kind() == Kind.UNUSABLE || failure.kind() == Kind.TOO_LARGE
        ? BAD_INPUT
        : exitCode(failure.kind().party());
  }

  static int exitCode(Kind.Party blamed) {
    return switch (blamed) {
      case NOBODY -> NO_FAULT;
      case ALGORITHM -> WRONG;
      case USER -> BAD_INPUT;
      case MACHINE -> MACHINE_FAILED;
    };
  }
}

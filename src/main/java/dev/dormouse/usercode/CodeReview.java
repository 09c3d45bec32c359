package dev.dormouse.usercode;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Reads a user's compiled classes for two mistakes that no engine can see: state that nodes share,
 * and a step that is dropped.
 */
final class CodeReview extends ClassVisitor {
  /**
   * Types that are of no use unless they change. What any other field holds is compared after the
   * run, by {@link SharedState}.
   */
  private static final Pattern CHANGING =
      Pattern.compile("Ljava/(util/(\\w*Random|random/\\w+)|lang/\\w*ThreadLocal);");

  private static final Pattern MAKES_STEP =
      Pattern.compile(".*\\)Ldev/dormouse/model/(Step|Exchange|Wake);");

  private final Class<?> type;
  private final boolean instancesAreShared;
  private final Set<String> warnings;
  private String file = "";

  private CodeReview(Class<?> type, boolean instancesAreShared, Set<String> warnings) {
    super(Opcodes.ASM9);
    this.type = type;
    this.instancesAreShared = instancesAreShared;
    this.warnings = warnings;
  }

  /**
   * A sentence for each mistake in an algorithm's class, its superclasses and the classes inside
   * them.
   */
  static List<String> of(Class<?> algorithm) {
    Set<String> warnings = new LinkedHashSet<>();
    for (Class<?> type = algorithm;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      for (Class<?> part :
          type.getNestHost() == type ? List.of(type.getNestMembers()) : List.of(type)) {
        new CodeReview(part, part == type || part.isEnum(), warnings).read();
      }
    }
    return List.copyOf(warnings);
  }

  private void read() {
    try (InputStream code =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (code != null) {
        new ClassReader(code).accept(this, ClassReader.SKIP_FRAMES);
      }
    } catch (IOException | IllegalArgumentException e) {
      warnings.add(
          "The code of " + type.getName() + " could not be looked over: " + e.getMessage() + ".");
    }
  }

  @Override
  public void visitSource(String source, String debug) {
    file = source;
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object constant) {
    boolean shared =
        (instancesAreShared || Modifier.isStatic(access)) && (access & Opcodes.ACC_SYNTHETIC) == 0;
    if (shared && (!Modifier.isFinal(access) || CHANGING.matcher(descriptor).matches())) {
      warnings.add(
          "The field %s.%s %s. All nodes share it, so if it changes they talk outside the model, and the result may differ from run to run."
              .formatted(
                  type.getSimpleName(),
                  name,
                  Modifier.isFinal(access) ? "holds something changeable" : "is not final"));
    }
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(Opcodes.ASM9) {
      private int line;
      private boolean stepOnTop;

      @Override
      public void visitLineNumber(int number, Label start) {
        line = number;
      }

      @Override
      public void visitMethodInsn(
          int code, String owner, String method, String types, boolean onInterface) {
        stepOnTop = MAKES_STEP.matcher(types).matches();
      }

      @Override
      public void visitVarInsn(int code, int variable) {
        stepOnTop = false;
      }

      @Override
      public void visitInsn(int code) {
        if (stepOnTop && code == Opcodes.POP) {
          warnings.add(
              "The step at "
                  + file
                  + ":"
                  + line
                  + " is discarded, so it never runs. Return it, or chain it with then() or Step.repeat().");
        }
        stepOnTop = false;
      }
    };
  }
}

package dev.dormouse.usercode;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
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
  private final IntPredicate isShared;
  private final Map<String, String> warnings;
  private String file = "";

  private CodeReview(Class<?> type, IntPredicate isShared, Map<String, String> warnings) {
    super(Opcodes.ASM9);
    this.type = type;
    this.isShared = isShared;
    this.warnings = warnings;
  }

  /**
   * A sentence for each mistake, by its field or line. A helper's fields may be each node's own, so
   * only its steps are reviewed.
   */
  static Map<String, String> of(Class<?> algorithm, List<Class<?>> helpers) {
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Class<?> type = algorithm;
        type != null && type != Object.class;
        type = type.getSuperclass()) {
      for (Class<?> part :
          type.getNestHost() == type ? List.of(type.getNestMembers()) : List.of(type)) {
        boolean instancesAreShared = part == type || part.isEnum();
        new CodeReview(part, access -> instancesAreShared || Modifier.isStatic(access), warnings)
            .read();
      }
    }
    for (Class<?> helper : helpers) {
      // The outer class of a nested algorithm may be a whole program.
      if (helper != algorithm.getNestHost()) {
        new CodeReview(helper, access -> false, warnings).read();
      }
    }
    return warnings;
  }

  private void read() {
    try (InputStream code =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (code != null) {
        new ClassReader(code).accept(this, ClassReader.SKIP_FRAMES);
      }
    } catch (IOException | IllegalArgumentException e) {
      warnings.put(
          type.getName(),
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
    boolean shared = isShared.test(access) && (access & Opcodes.ACC_SYNTHETIC) == 0;
    if (shared && (!Modifier.isFinal(access) || CHANGING.matcher(descriptor).matches())) {
      warnings.put(
          type.getName() + "." + name,
          ("The field %s.%s %s. All nodes share it, so if it changes they talk"
                  + " outside the model, and the result may differ from run to run.")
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
          warnings.put(
              file + ":" + line,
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

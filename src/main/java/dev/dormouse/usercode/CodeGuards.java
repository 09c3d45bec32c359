package dev.dormouse.usercode;

import dev.dormouse.engine.ExitCall;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Rewrites a class, so that it can neither end the JVM nor keep a core busy after its run has been
 * given up. See {@link ExitCall}.
 */
final class CodeGuards extends ClassVisitor {
  private static final String TARGET = Type.getInternalName(ExitCall.class);

  private CodeGuards(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  /** The rewritten class. One that ASM cannot read is left to the JVM as it is. */
  static byte[] addTo(byte[] code) {
    try {
      ClassWriter changed = new ClassWriter(0);
      new ClassReader(code).accept(new CodeGuards(changed), 0);
      return changed.toByteArray();
    } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
      return code;
    }
  }

  /** The method that stands for one, if that ends the JVM. */
  private static Optional<Handle> standIn(String owner, String name) {
    String types =
        switch (owner + "." + name) {
          case "java/lang/System.exit" -> "(I)V";
          case "java/lang/Runtime.exit", "java/lang/Runtime.halt" -> "(Ljava/lang/Runtime;I)V";
          default -> null;
        };
    return Optional.ofNullable(types)
        .map(known -> new Handle(Opcodes.H_INVOKESTATIC, TARGET, name, known, false));
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      private final Set<Label> passed = new HashSet<>();

      @Override
      public void visitLabel(Label label) {
        passed.add(label);
        super.visitLabel(label);
      }

      /** Every loop has a jump back. */
      @Override
      public void visitJumpInsn(int code, Label target) {
        if (passed.contains(target)) {
          super.visitMethodInsn(Opcodes.INVOKESTATIC, TARGET, "endIfInterrupted", "()V", false);
        }
        super.visitJumpInsn(code, target);
      }

      @Override
      public void visitMethodInsn(
          int code, String owner, String method, String types, boolean onInterface) {
        standIn(owner, method)
            .ifPresentOrElse(
                ours ->
                    super.visitMethodInsn(
                        Opcodes.INVOKESTATIC, TARGET, method, ours.getDesc(), false),
                () -> super.visitMethodInsn(code, owner, method, types, onInterface));
      }

      /** A method reference, such as {@code System::exit}. */
      @Override
      public void visitInvokeDynamicInsn(
          String method, String types, Handle factory, Object... arguments) {
        for (int i = 0; i < arguments.length; i++) {
          if (arguments[i] instanceof Handle called) {
            arguments[i] = standIn(called.getOwner(), called.getName()).orElse(called);
          }
        }
        super.visitInvokeDynamicInsn(method, types, factory, arguments);
      }
    };
  }
}

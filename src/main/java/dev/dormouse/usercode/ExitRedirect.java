package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dormouse.engine.ExitCall;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Rewrites a class, so that its calls that would end the JVM go to {@link ExitCall}. */
final class ExitRedirect extends ClassVisitor {
  private static final String TARGET = Type.getInternalName(ExitCall.class);

  private ExitRedirect(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  /** The class with its calls redirected. One that ASM cannot read is left to the JVM as it is. */
  static byte[] applyTo(byte[] code) {
    String text = new String(code, ISO_8859_1);
    if (!text.contains("exit") && !text.contains("halt")) {
      return code;
    }
    try {
      ClassWriter changed = new ClassWriter(0);
      new ClassReader(code).accept(new ExitRedirect(changed), 0);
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

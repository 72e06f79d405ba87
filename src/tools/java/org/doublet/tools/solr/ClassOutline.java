package org.doublet.tools.solr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import net.bytebuddy.utility.OpenedClassReader;

/** What a class file declares and what it uses, read without loading it. */
final class ClassOutline extends ClassVisitor {
  /** A use of a field, {@code name:type}, or of a method, {@code name(types)type}. */
  record Use(String owner, String member, boolean isStatic, boolean ofInterface) {}

  String name;
  int access;

  /** The superclass first. */
  final List<String> parents = new ArrayList<>();

  final Map<String, Integer> members = new HashMap<>();
  final Set<String> usedTypes = new LinkedHashSet<>();
  final Set<Use> uses = new LinkedHashSet<>();

  ClassOutline(byte[] file, boolean withCode) {
    super(Opcodes.ASM9);
    OpenedClassReader.of(file, true)
        .accept(this, ClassReader.SKIP_DEBUG | (withCode ? 0 : ClassReader.SKIP_CODE));
  }

  @Override
  public void visit(
      int version, int flags, String self, String generic, String parent, String[] interfaces) {
    name = self;
    access = flags;
    if (parent != null) {
      parents.add(parent);
    }
    parents.addAll(List.of(interfaces));
    usedTypes.addAll(parents);
  }

  @Override
  public FieldVisitor visitField(int flags, String field, String type, String generic, Object any) {
    members.put(field + ":" + type, flags);
    use(Type.getType(type));
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int flags, String method, String type, String generic, String[] thrown) {
    members.put(method + type, flags);
    use(Type.getType(type));
    return new CodeReader();
  }

  private void use(Type type) {
    if (type.getSort() == Type.METHOD) {
      use(type.getReturnType());
      List.of(type.getArgumentTypes()).forEach(this::use);
    } else if (type.getSort() == Type.ARRAY) {
      use(type.getElementType());
    } else if (type.getSort() == Type.OBJECT) {
      usedTypes.add(type.getInternalName());
    }
  }

  private void use(String owner, String member, boolean isStatic, boolean ofInterface) {
    use(Type.getObjectType(owner));
    uses.add(new Use(owner, member, isStatic, ofInterface));
  }

  private final class CodeReader extends MethodVisitor {
    CodeReader() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      use(Type.getObjectType(type));
    }

    @Override
    public void visitLdcInsn(Object constant) {
      if (constant instanceof Type type) {
        use(type);
      }
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
      if (type != null) {
        usedTypes.add(type);
      }
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String type) {
      boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
      use(owner, field + ":" + type, isStatic, false);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String method, String type, boolean ofInterface) {
      use(owner, method + type, opcode == Opcodes.INVOKESTATIC, ofInterface);
    }

    /** A lambda uses the method that it implements, and the one that it refers to. */
    @Override
    public void visitInvokeDynamicInsn(String method, String type, Handle maker, Object... args) {
      if (maker.getOwner().endsWith("/LambdaMetafactory") && args[1] instanceof Handle body) {
        use(Type.getReturnType(type).getInternalName(), method + args[0], false, true);
        boolean isStatic = body.getTag() == Opcodes.H_INVOKESTATIC;
        use(body.getOwner(), body.getName() + body.getDesc(), isStatic, body.isInterface());
      }
    }
  }
}

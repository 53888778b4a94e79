package org.crecida.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;

/** Makes a jar of a release's public signatures, with no code; see docs/library.md. */
public final class ApiBaseline {
  private static final Pattern PROMISED =
      Pattern.compile("org/crecida/(text|stats|study|result|analysis|engine|formats|report)/.*");
  private static final Pattern INTERNAL = Pattern.compile("/\\*\\*[\\s*]*Internal\\b");

  private ApiBaseline() {}

  /** Takes the release's folders of classes and of sources, and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    Map<String, byte[]> classes = classesIn(Path.of(arguments[0]));
    Set<String> kept = new TreeSet<>();
    for (String name : classes.keySet()) {
      if (PROMISED.matcher(name).matches()
          && isPublic(name, classes)
          && !isInternal(name, Path.of(arguments[1]))) {
        keepWithSupertypes(name, classes, kept);
      }
    }
    classes.keySet().retainAll(kept);
    classes.replaceAll((name, code) -> signatures(code));
    write(classes, Path.of(arguments[2]));
  }

  /** Each class file under a folder, by its name with slashes. */
  static Map<String, byte[]> classesIn(Path folder) throws IOException {
    Map<String, byte[]> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).toList()) {
        byte[] code = Files.readAllBytes(file);
        classes.put(new ClassReader(code).getClassName(), code);
      }
    }
    return classes;
  }

  static void write(Map<String, byte[]> classes, Path jar) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> one : classes.entrySet()) {
        ZipEntry entry = new ZipEntry(one.getKey() + ".class");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(one.getValue());
      }
    }
  }

  private static boolean isPublic(String name, Map<String, byte[]> classes) {
    int nested = name.lastIndexOf('$');
    return isVisible(new ClassReader(classes.get(name)).getAccess())
        && (nested < 0 || isPublic(name.substring(0, nested), classes));
  }

  private static boolean isVisible(int access) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
  }

  private static boolean isInternal(String name, Path sources) throws IOException {
    Path description = sources.resolve(name).resolveSibling("package-info.java");
    return INTERNAL.matcher(Files.readString(description)).lookingAt();
  }

  /** A public class may inherit public members from one that is not. */
  private static void keepWithSupertypes(
      String name, Map<String, byte[]> classes, Set<String> kept) {
    if (classes.containsKey(name) && kept.add(name)) {
      ClassReader type = new ClassReader(classes.get(name));
      Stream.concat(Stream.of(type.getSuperName()), Stream.of(type.getInterfaces()))
          .forEach(parent -> keepWithSupertypes(parent, classes, kept));
    }
  }

  private static byte[] signatures(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor visible =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String type, String signature, Object value) {
            return isVisible(access)
                ? super.visitField(access, name, type, signature, value)
                : null;
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String signature, String[] thrown) {
            return isVisible(access)
                ? super.visitMethod(access, name, type, signature, thrown)
                : null;
          }
        };
    new ClassReader(code).accept(visible, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }
}

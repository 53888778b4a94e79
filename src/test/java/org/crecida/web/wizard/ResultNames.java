package org.crecida.web.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.engine.AnalysisTypes;
import org.crecida.text.Messages;
import org.crecida.text.Text;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;

/**
 * The keys of blocks and the codes of warnings that are written in the code which one type of
 * analysis can reach. It reads every branch, so it also finds those that only rare data give. It
 * misses most names that are put together from parts.
 */
final class ResultNames {
  private static final Pattern BLOCK_KEY =
      Pattern.compile("[\\w-]+\\.(table|chart|paragraph)\\.[\\w.-]+");
  private static final Pattern WARNING_KEY = Pattern.compile("[\\w-]+\\.warning\\.[\\w.-]*");
  private static final Pattern MAKES_BLOCK =
      Pattern.compile(".*/(result/(Table|Chart|Paragraph) (of|verdict|<init>)|StationMap chart)");
  private static final Pattern MAKES_WARNING =
      Pattern.compile(".*/result/(Warning (of|<init>)|Result\\$Builder warn)");
  private static final Map<String, Map<String, Body>> CLASSES = new HashMap<>();

  private final Set<String> blocks = new HashSet<>();
  private final Set<String> warnings = new HashSet<>();
  private final Set<Call> reached = new HashSet<>();

  private record Call(String owner, String method) {}

  private record Body(List<String> blocks, List<String> warnings, List<Call> calls) {}

  ResultNames(String type) {
    // The engine adds its notes on the data to every result.
    for (String root :
        List.of(
            Type.getInternalName(AnalysisTypes.get(type).getClass()),
            "org/crecida/engine/DataNotes")) {
      methodsOf(root).keySet().forEach(method -> reach(new Call(root, method)));
    }
  }

  boolean hasBlock(String key) {
    return blocks.stream().map(Text::codeOf).anyMatch(key::equals);
  }

  /** A key that ends with a dot stands for the messages that begin with it. */
  boolean hasWarning(String code) {
    return warnings.stream()
        .anyMatch(
            key -> key.endsWith(".") ? Messages.has(key + code) : Text.codeOf(key).equals(code));
  }

  /** The codes of all its warnings, with each that a key ending with a dot stands for. */
  Set<String> codes() {
    Set<String> codes = new TreeSet<>();
    for (String key : warnings) {
      if (key.endsWith(".")) {
        messagesUnder(key).map(Text::codeOf).forEach(codes::add);
      } else {
        codes.add(Text.codeOf(key));
      }
    }
    return codes;
  }

  private static Stream<String> messagesUnder(String prefix) {
    String bundle = "/messages/" + prefix.substring(0, prefix.indexOf('.')) + ".en.properties";
    Properties messages = new Properties();
    try (InputStream in = ResultNames.class.getResourceAsStream(bundle)) {
      messages.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages.stringPropertyNames().stream().filter(key -> key.startsWith(prefix));
  }

  private void reach(Call call) {
    boolean ours =
        call.owner().startsWith("org/crecida/analysis/")
            || call.owner().startsWith("org/crecida/engine/");
    Body body = ours && reached.add(call) ? methodsOf(call.owner()).get(call.method()) : null;
    if (body == null) {
      return;
    }
    blocks.addAll(body.blocks());
    warnings.addAll(body.warnings());
    body.calls().forEach(this::reach);
  }

  private static Map<String, Body> methodsOf(String owner) {
    return CLASSES.computeIfAbsent(owner, ResultNames::read);
  }

  private static Map<String, Body> read(String owner) {
    Map<String, Body> methods = new HashMap<>();
    try {
      new ClassReader(owner)
          .accept(
              new ClassVisitor(Opcodes.ASM9) {
                @Override
                public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] thrown) {
                  Body body = new Body(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
                  methods.put(name + descriptor, body);
                  return filling(body);
                }
              },
              ClassReader.SKIP_DEBUG);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return methods;
  }

  private static MethodVisitor filling(Body body) {
    return new MethodVisitor(Opcodes.ASM9) {
      /** The literals that no call has taken yet. */
      private final Deque<String> pushed = new ArrayDeque<>();

      @Override
      public void visitLdcInsn(Object value) {
        if (value instanceof String literal) {
          pushed.push(literal);
          sort(literal);
        }
      }

      @Override
      public void visitMethodInsn(
          int code, String owner, String name, String descriptor, boolean ofInterface) {
        body.calls().add(new Call(owner, name + descriptor));
        for (Type parameter : Type.getArgumentTypes(descriptor)) {
          if (parameter.equals(Type.getType(String.class)) && !pushed.isEmpty()) {
            String literal = pushed.pop();
            if (MAKES_BLOCK.matcher(owner + " " + name).matches()) {
              body.blocks().add(literal);
            } else if (MAKES_WARNING.matcher(owner + " " + name).matches()
                // The constructor takes a code, which has no dot, beside a message.
                && !(name.equals("<init>") && literal.contains("."))) {
              body.warnings().add(literal);
            }
          }
        }
      }

      @Override
      public void visitInvokeDynamicInsn(
          String name, String descriptor, Handle maker, Object... arguments) {
        for (Object argument : arguments) {
          if (argument instanceof Handle lambda) {
            body.calls().add(new Call(lambda.getOwner(), lambda.getName() + lambda.getDesc()));
          } else if (argument instanceof String recipe && recipe.endsWith(".\1")) {
            sort(recipe.replace("\1", ""));
          }
        }
      }

      /** A message's key tells its kind, also where it is handed on before it is used. */
      private void sort(String literal) {
        if (BLOCK_KEY.matcher(literal).matches()) {
          body.blocks().add(literal);
        } else if (WARNING_KEY.matcher(literal).matches()) {
          body.warnings().add(literal);
        }
      }
    };
  }
}

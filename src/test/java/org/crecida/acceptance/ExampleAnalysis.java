package org.crecida.acceptance;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.junit.jupiter.api.DynamicTest;

/** An analysis of an example, for the tests that hold every type to one rule. */
public record ExampleAnalysis(String example, Study study, Analysis analysis) {
  private static final Pattern ONLY = Pattern.compile(System.getProperty("crecida.only", ""));

  private static final List<ExampleAnalysis> ALL =
      Example.all().stream().flatMap(one -> of(one.id(), one.study())).toList();

  public static List<ExampleAnalysis> all() {
    return ALL.stream().filter(one -> isWanted(one + " " + one.analysis.type())).toList();
  }

  public static Stream<DynamicTest> each(Consumer<ExampleAnalysis> check) {
    return DynamicTest.stream(all().stream(), ExampleAnalysis::toString, check::accept);
  }

  /** The property {@code crecida.only} narrows these tests to the names that it matches. */
  public static boolean isWanted(String names) {
    return ONLY.matcher(names).find();
  }

  public static boolean isNarrowed() {
    return !ONLY.pattern().isEmpty();
  }

  private static Stream<ExampleAnalysis> of(String example, Study study) {
    return study.analyses().stream().map(one -> new ExampleAnalysis(example, study, one));
  }

  @Override
  public String toString() {
    return example + "/" + analysis.id();
  }
}

package org.crecida.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crecida.text.Text;

/**
 * Analyses that read each other's results, as a page or a report draws them.
 *
 * @param links in any order, each analysis once
 */
public record Chain(List<Link> links) {
  public static final Chain NONE = new Chain(List.of());

  /**
   * One analysis of a chain.
   *
   * @param answer the first sentence of its answer; none if it has no result
   * @param warnings how many stand by that answer
   * @param reads the ids of the analyses that it reads directly
   * @param weighty the words of those warnings, where they are known
   */
  public record Link(
      String analysis,
      String name,
      Optional<Text> answer,
      int warnings,
      Set<String> reads,
      List<Text> weighty) {

    public Link {
      reads = Set.copyOf(reads);
      weighty = List.copyOf(weighty);
    }

    /** A link whose warnings are only counted. */
    public Link(
        String analysis, String name, Optional<Text> answer, int warnings, Set<String> reads) {
      this(analysis, name, answer, warnings, reads, List.of());
    }

    /** The link of a calculation whose warnings have been weighed. */
    public static Link of(String analysis, String name, Calculation calculation) {
      Result result = calculation.result();
      return new Link(
          analysis,
          name,
          result.answer().stream().findFirst(),
          result.weighty().size(),
          calculation.upstream().keySet(),
          result.weighty());
    }
  }

  public Chain {
    links = links.stream().sorted(Comparator.comparing(Link::analysis)).toList();
  }

  /** Whether there is more to it than one analysis. */
  public boolean worthShowing() {
    return links.size() > 1;
  }

  /** The links from the top down. Each is in the first stage that is below all that it reads. */
  public List<List<Link>> stages() {
    List<List<Link>> stages = new ArrayList<>();
    List<Link> left = new ArrayList<>(links);
    while (!left.isEmpty()) {
      List<Link> ready =
          left.stream()
              .filter(link -> left.stream().noneMatch(one -> link.reads().contains(one.analysis())))
              .toList();
      // None is ready only among analyses that read each other in a circle.
      List<Link> stage = ready.isEmpty() ? List.copyOf(left) : ready;
      stages.add(stage);
      left.removeAll(stage);
    }
    return stages;
  }

  /** What a link reads, in words, unless that is the whole stage above it, as an arrow implies. */
  public Optional<Text> sourcesOf(Link link) {
    List<Link> read = links.stream().filter(one -> link.reads().contains(one.analysis())).toList();
    return read.isEmpty() || stages().contains(read)
        ? Optional.empty()
        : Optional.of(
            Text.of("chain.reads", Text.join("; ", read.stream().map(Link::name).toList())));
  }
}

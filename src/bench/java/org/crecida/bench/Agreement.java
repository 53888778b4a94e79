package org.crecida.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.crecida.stats.Descriptive;

/** Compares Crecida's fits with a peer's, wherever the peer's shapes are within these limits. */
record Agreement(List<Estimate> ours, Peer peer, double leastShape, double greatestShape) {
  /** Log-likelihoods that differ by less than this differ by rounding. */
  private static final double ROUNDING = 1e-8;

  /** The peers stop early, so their floods agree only to about this share. */
  private static final double SAME_FLOOD = 0.001;

  /** Whether our likelihood is never worse, and the floods are typically the same. */
  boolean holds() {
    return peer.estimates().size() == ours.size()
        && worse() == 0
        && Descriptive.median(floodGaps()) < SAME_FLOOD;
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "%s: %d of %d fits compared; our ln L is worse in %d and better by over 0.001 in %d; the 100-year values differ by a median of %.4f %%; we failed %d",
        peer.name(),
        compared().count(),
        ours.size(),
        worse(),
        compared().filter(i -> gain(i) > 1e-3).count(),
        100 * Descriptive.median(floodGaps()),
        ours.stream().filter(Estimate::failed).count());
  }

  private IntStream compared() {
    List<Estimate> theirs = peer.estimates();
    return IntStream.range(0, theirs.size())
        .filter(
            i ->
                theirs.get(i).leastShape() >= leastShape
                    && theirs.get(i).greatestShape() <= greatestShape);
  }

  /** A fit of ours that failed counts as worse. */
  private long worse() {
    return compared().filter(i -> !(gain(i) > -ROUNDING)).count();
  }

  private double gain(int sample) {
    return ours.get(sample).logLikelihood() - peer.estimates().get(sample).logLikelihood();
  }

  private double[] floodGaps() {
    return compared()
        .mapToDouble(i -> Math.abs(ours.get(i).flood() / peer.estimates().get(i).flood() - 1))
        .toArray();
  }
}

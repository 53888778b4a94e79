package org.crecida.report.document;

import org.crecida.result.Chain;
import org.crecida.text.Text;

/** What a chain's box says beside its name, in every format. */
public final class ChainState {
  private ChainState() {}

  /** A report never changes, so it cannot say whether a link is still up to date. */
  public static Text of(Chain.Link link, boolean own) {
    if (own) {
      return Text.of("chain.this-report");
    }
    return link.warnings() > 0
        ? Text.of("chain.warnings", link.warnings())
        : Text.of("chain.no-warnings");
  }
}

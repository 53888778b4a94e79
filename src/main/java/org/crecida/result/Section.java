package org.crecida.result;

import java.util.List;
import org.crecida.text.Text;

/** Blocks under one heading. */
public record Section(Part part, Text title, List<Block> blocks) {

  /** Where a section goes. A report keeps this order; the screen puts the results first. */
  public enum Part {
    DATA,
    CHECKS,
    RESULTS
  }

  public Section {
    blocks = List.copyOf(blocks);
  }
}

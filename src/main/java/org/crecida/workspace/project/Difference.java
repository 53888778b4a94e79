package org.crecida.workspace.project;

import java.util.List;
import org.crecida.text.Text;

/**
 * One way in which two studies differ, in words.
 *
 * @param subject names the item: "Series peak of Huites"
 * @param change says what happened to it: "1960: 1,200 → 1,300"
 */
public record Difference(ItemKey item, Text subject, Text change) {

  /** The subject and the change, as one line. */
  public Text text() {
    return Text.join(": ", List.of(subject, change));
  }

  /** Whether this is about an analysis (its settings, notes or reasons) rather than the data. */
  public boolean ofAnalysis() {
    return item.kind() == ItemKey.Kind.ANALYSIS;
  }
}

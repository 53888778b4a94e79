package org.crecida.web.importing;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import org.crecida.formats.Limits;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.StationFacts;
import org.crecida.text.Refusal;
import org.crecida.web.frame.FileInput;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Words;

/** Takes the list of stations that gives names, areas and positions to a table's stations. */
final class StationListInput extends Div {
  private final Div state = new Div();
  private List<StationFacts> stations = List.of();
  private Runnable changed = () -> {};

  StationListInput() {
    addClassName("stack");
    state.add(Parts.quiet(Words.of("import.list.help")));
    add(
        new FileInput(
            Words.of("import.list.choose"),
            Limits.FILE_BYTES,
            (name, content) -> take(new Source(name, content, ReadOptions.NONE))),
        state);
  }

  List<StationFacts> stations() {
    return stations;
  }

  void onChange(Runnable listener) {
    changed = listener;
  }

  void take(Source source) {
    state.removeAll();
    try {
      stations = source.stations();
      state.add(Parts.quiet(Words.of("import.list.read", source.name(), stations.size())));
    } catch (Refusal refusal) {
      stations = List.of();
      state.add(Corrections.problem(refusal, source, () -> take(source)));
    }
    changed.run();
  }
}

package org.crecida.web.importing;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;
import org.crecida.formats.Limits;
import org.crecida.formats.StationFacts;
import org.crecida.formats.StationList;
import org.crecida.study.Summary;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.FileInput;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;

/** Takes the list of stations that gives names, areas and positions to a table's stations. */
final class StationListInput extends Div {
  private final Div state = Parts.stack();
  private StationList.Contents contents = StationList.Contents.NONE;
  private String name = "";
  private Runnable changed = () -> {};

  StationListInput() {
    addClassName("stack");
    state.add(Parts.quiet(Words.of("import.list.help")));
    add(
        new FileInput(
            Words.of("import.list.choose"),
            Limits.FILE_BYTES,
            (name, content) -> take(Source.of(name, content))),
        state);
  }

  List<StationFacts> stations() {
    return contents.stations();
  }

  Map<StationFacts, Summary> summaries() {
    return contents.summaries();
  }

  /** The name of the list's file. */
  String name() {
    return name;
  }

  void onChange(Runnable listener) {
    changed = listener;
  }

  void take(Source source) {
    state.removeAll();
    try {
      contents = source.stations();
      name = source.name();
      state.add(Parts.quiet(Words.of("import.list.read", source.name(), stations().size())));
      if (!contents.unread().isEmpty()) {
        state.add(
            new Notice(
                Tone.CAUTION,
                Words.of("import.list.unread", Text.some(contents.unread()), Summary.KEYS)));
      }
    } catch (Refusal refusal) {
      contents = StationList.Contents.NONE;
      state.add(Corrections.problem(refusal, source, () -> take(source)));
    }
    changed.run();
  }
}

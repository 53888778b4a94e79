package org.crecida.web.map;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.crecida.formats.Limits;
import org.crecida.formats.geo.BasinOutline;
import org.crecida.formats.geo.MapFile;
import org.crecida.formats.geo.MapImport;
import org.crecida.study.Attachment;
import org.crecida.study.Ids;
import org.crecida.study.Readers;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Edit;
import org.crecida.web.frame.FileInput;
import org.crecida.web.frame.FormDialog;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Permission;

/** Takes a project's stations and outlines out as a map file, and brings those of a file in. */
public final class MapFilesDialog extends Dialog {
  private final ProjectPage page;

  public MapFilesDialog(ProjectPage page) {
    this.page = page;
    setHeaderTitle(Words.of("map.files"));
    setWidth("min(38rem, 95vw)");
    getFooter().add(Actions.button(Words.of("page.close"), this::close));
    Div body = Parts.stack();
    if (page.may(Permission.EDIT)) {
      Div problem = new Div();
      FileInput input =
          new FileInput(
              Words.of("map.files.choose"),
              Limits.FILE_BYTES,
              (name, content) -> {
                problem.removeAll();
                try {
                  preview(name, MapFile.read(name, content));
                } catch (Refusal refusal) {
                  problem.add(Notice.of(refusal));
                }
              });
      body.add(Parts.quiet(Words.of("map.files.help")), input, problem);
    }
    MapFile own = MapFile.of(page.study());
    if (!own.stations().isEmpty() || !own.outlines().isEmpty()) {
      body.add(
          Parts.row(
              new Span(Words.of("map.files.download")),
              download("GeoJSON", "application/geo+json", own::geoJson),
              download("KML", "application/vnd.google-earth.kml+xml", own::kml)));
    }
    if (page.may(Permission.EDIT)) {
      page.study().files().forEach(file -> outlineRow(file).ifPresent(body::add));
    }
    add(body);
  }

  private Component download(String format, String type, Supplier<byte[]> content) {
    String name =
        Ids.from(page.study().name(), taken -> false) + "." + format.toLowerCase(Locale.ROOT);
    Anchor link = Actions.downloadButton(format, "", false);
    link.setHref(
        DownloadHandler.fromInputStream(
            event ->
                new DownloadResponse(new ByteArrayInputStream(content.get()), name, type, -1)));
    return link;
  }

  /** An outline that an analysis reads is removed in that analysis first. */
  private Optional<Component> outlineRow(Attachment file) {
    List<String> names = MapFile.outlinesOf(file).stream().map(BasinOutline::name).toList();
    Study study = page.study();
    if (names.isEmpty()
        || study.analyses().stream()
            .anyMatch(one -> Readers.sourcesOf(study, one).files().contains(file.path()))) {
      return Optional.empty();
    }
    Edit edit = page.edit();
    return Optional.of(
        Parts.row(
            new Span(Words.of("map.files.outline", Text.some(names))),
            Actions.removal(
                Words.of("page.delete"),
                Words.of("map.files.delete", Text.some(names)),
                () -> {
                  edit.save(seen -> without(seen, file));
                  close();
                })));
  }

  private static Study without(Study study, Attachment file) {
    List<Attachment> kept = study.files().stream().filter(one -> !one.equals(file)).toList();
    return new Study(
        study.name(),
        study.description(),
        study.stations(),
        study.regions(),
        study.analyses(),
        kept,
        study.revisions());
  }

  private void preview(String name, MapFile file) {
    Edit edit = page.edit();
    MapImport change = MapImport.of(file, edit.seen());
    Div content =
        Parts.stack(
            Parts.prose(
                Words.of(
                    "map.files.found",
                    change.added(),
                    file.stations().size() - change.added(),
                    change.study().files().size() - edit.seen().files().size())));
    List<Text> notes = new ArrayList<>(file.notes());
    if (!change.elsewhere().isEmpty()) {
      notes.add(Text.of("map.note.elsewhere", Text.some(change.elsewhere())));
    }
    notes.forEach(note -> content.add(new Notice(Tone.CAUTION, Words.of(note))));
    StudyMap.of(file, edit.seen())
        .ifPresent(map -> content.add(Parts.box("small-map", new MapView(map))));
    close();
    new FormDialog(
            name, Words.of("map.files.add"), () -> edit.save(seen -> change.study()), content)
        .open();
  }
}

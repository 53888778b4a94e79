package org.crecida.web.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.workspace.run.Run;

/** Analyses, each with its latest answer and whether that still stands. */
public final class AnswerList {
  private AnswerList() {}

  /** The list, given each analysis's latest result by its id. */
  public static Component of(ProjectPage page, List<Analysis> analyses, Map<String, Run> latest) {
    return of(page, analyses, latest, analysis -> List.of());
  }

  /** The same, with something before each name, such as a box to tick. */
  public static Component of(
      ProjectPage page,
      List<Analysis> analyses,
      Map<String, Run> latest,
      Function<Analysis, List<Component>> before) {
    UnorderedList list = new UnorderedList();
    list.addClassName("answers");
    for (Analysis analysis : analyses) {
      Run run = latest.get(analysis.id());
      Div heading =
          Parts.row(Actions.link(analysis.label(), page.addresses().analysis(analysis.id())));
      before.apply(analysis).forEach(heading::addComponentAsFirst);
      if (run == null) {
        heading.add(Parts.badge(Words.of("project.no-result"), Tone.PLAIN));
        list.add(
            new ListItem(heading, Parts.quiet(Words.of(AnalysisTypes.title(analysis.type())))));
        continue;
      }
      heading.add(RunView.state(run));
      if (run.outline().warnings() > 0) {
        heading.add(
            Parts.badge(Words.of("project.warnings", run.outline().warnings()), Tone.CAUTION));
      }
      list.add(new ListItem(heading, Parts.prose(Words.of(run.outline().answer().get(0)))));
    }
    return list;
  }
}

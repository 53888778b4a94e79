package org.crecida.web.project;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crecida.engine.AnalysisTypes;
import org.crecida.study.Analysis;
import org.crecida.text.Text;
import org.crecida.web.analysis.AnswerList;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Words;
import org.crecida.workspace.project.Drafts;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.run.Run;

/** A project's analyses, each with its latest answer and whether that still stands. */
final class AnalysisList extends Div {
  private final ProjectPage page;

  AnalysisList(ProjectPage page, Drafts drafts, Set<String> ticked) {
    this.page = page;
    Map<String, Run> latest = page.desk().runs().latest(page.person(), page.project());
    List<Analysis> analyses = page.study().analyses();
    List<Analysis> due =
        analyses.stream()
            .filter(one -> latest.get(one.id()) == null || latest.get(one.id()).outOfDate())
            .toList();
    Button update = Actions.button(Words.of("project.run-due", due.size()), () -> run(due));
    update.setVisible(!due.isEmpty() && page.may(Permission.EDIT));
    Div section =
        Parts.section(
            Words.of("page.analyses"),
            update,
            page.onlyIf(
                Permission.EDIT,
                Actions.linkButton(
                    Words.of("page.new-analysis"), page.addresses().newAnalysis(), true)));
    if (analyses.isEmpty()) {
      section.add(Parts.empty(Words.of("project.no-analyses")));
    } else if (analyses.size() > 1 && page.may(Permission.EDIT)) {
      AnalysisSelection selection = new AnalysisSelection(page, ticked, this::run);
      section.add(
          selection, AnswerList.of(page, analyses, latest, one -> List.of(selection.tick(one))));
    } else {
      section.add(AnswerList.of(page, analyses, latest));
    }
    List<Run> valued =
        analyses.stream()
            .flatMap(one -> Stream.ofNullable(latest.get(one.id())))
            .filter(run -> !run.designValues().isEmpty())
            .toList();
    if (valued.size() > 1) {
      section.add(
          Parts.folded(
              Words.of("project.design-values"),
              () -> DesignValueTable.of(valued, page.addresses())));
    }
    if (page.may(Permission.EDIT)) {
      drafts
          .list(page.person(), page.project())
          .forEach(draft -> section.add(unfinished(draft.analysis(), draft.step())));
    }
    add(section);
  }

  private Component unfinished(Analysis draft, int step) {
    Text name =
        draft.name().isBlank() ? AnalysisTypes.title(draft.type()) : Text.literal(draft.name());
    return Parts.row(
        Parts.quiet(Words.of("project.draft", step)),
        Actions.link(Words.of(name), page.addresses().wizard(draft.id(), step)));
  }

  private void run(List<Analysis> analyses) {
    analyses.forEach(
        analysis -> page.desk().runs().start(page.person(), page.project(), analysis.id()));
    Notice.done(Words.of("project.runs-started", analyses.size()));
  }
}

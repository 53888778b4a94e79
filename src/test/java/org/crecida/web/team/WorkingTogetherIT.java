package org.crecida.web.team;

import static org.assertj.core.api.Assertions.assertThat;

import org.crecida.browser.Visitor;
import org.crecida.text.Languages;
import org.crecida.workspace.Samples;
import org.junit.jupiter.api.Test;

/** Two editors in two browsers: a question over a form, and an undo from the activity log. */
class WorkingTogetherIT {

  @Test
  void aValueTypedWhileTheSeriesIsConvertedIsAskedAboutAndCanBeUndone() {
    try (Visitor ana = Visitor.signedIn("Ingeniera", Languages.SPANISH);
        Visitor ben = Visitor.signedIn("Colleague", Languages.ENGLISH)) {
      ana.openProject(Samples.small("Presa"));
      ana.share(ben, "editor");
      String project = ana.project();
      ana.open(project + "/stations/upper/series/peak");
      ben.open(project + "/stations/upper/series/peak");
      ana.press("Editar 1981");
      ana.fill("Gasto (m³/s)", "415");
      ana.fill("Justificación", "Nueva curva de gastos");
      ben.press("Edit the series");
      ben.choose("Variable and unit", "cfs");
      ben.press("Save");

      ana.press("Guardar");
      ana.sees("Colleague modificó esto mientras usted trabajaba");
      ana.press(ana.say("merge.confirm"));
      ana.sees(ana.say("merge.refusal.unanswered"));
      ana.press("Cancelar");
      assertThat(ana.value("Gasto (m³/s)")).isEqualTo("415");
      ana.press("Guardar");
      ana.tick(ana.say("merge.keep-mine"));
      ana.look("question");
      ana.press(ana.say("merge.confirm"));
      ben.sees("Discharge, annual series (m³/s)");
      ben.sees("415");

      ben.press("Edit 1981");
      ben.fill("Discharge (m³/s)", "420");
      ben.fill("Reason", "New rating");
      ben.press("Save");
      ben.press("Activity");
      ben.press("Undo no. 5");
      ben.press("Undo");
      ben.sees("Undid no. 5");
      ben.look("activity");
      ben.press("Undo no. 5");
      ben.press("Undo");
      ben.sees("There is nothing to undo");
      ben.press("Cancel");

      // The series under her open form is renamed, and her source follows it.
      ana.press(ana.say("series.edit"));
      ana.fill(ana.say("series.source"), "Boletín 40");
      ben.open(project + "/stations/upper/series/peak");
      ben.press("Rename");
      ben.fill(ben.say("series.id"), "crest");
      ben.press("Save");
      ana.until("her page to leave the old name", () -> !ana.address().contains("peak"));
      ana.press("Guardar");
      ben.sees("Boletín 40");
      ana.press("Actividad");
      ana.look("activity");
    }
  }
}

package org.crecida.web.wizard.variants;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.crecida.browser.DeliverableSteps;
import org.crecida.browser.User;
import org.crecida.formats.project.Example;
import org.crecida.study.Analysis;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;

class VariantsWizardTest {
  @Test
  void aComparisonStartsFromAnAnalysisAndTakesEachSettingsOwnField() {
    Study study = Example.find("papaloapan-confluence").orElseThrow().study();
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study);
      ana.open(ana.project() + "/analyses/annual-maxima");
      ana.pickFromMenu("More", "Compare variants");
      ana.await("[data-table='variants']");
      assertThat(ana.texts("[data-table='variants'] tbody tr")).hasSize(4);
      ana.look("variants-estimators");

      ana.choose("Settings to vary", ana.say("confluence.setting.series_x"));
      ana.press("Remove: Variant 1");
      ana.choose(ana.say("confluence.setting.series_x"), "Jacatepec · flow on Tuxtepec");
      ana.settle();
      assertThat(ana.texts("[data-table='variants'] tbody tr")).hasSize(3);
      ana.look("variants-cards");

      ana.next();
      ana.choose("Tables to compare", ana.say("confluence.table.check"));
      ana.await("[data-table='compared_check']");
      ana.finishWizard("variants");
      assertThat(ana.answer()).contains(": from", "over 3 variants");
      assertThat(ana.report("variants"))
          .contains("Estimator")
          .containsIgnoringWhitespaces("Maximum entropy + Jacatepec · flow on Tuxtepec");
    }
  }

  @Test
  void aComparisonIsPartOfADeliverableAndGoesOutOfDateWithAVariantsSeries() throws IOException {
    Study dam = Example.find("mocuzari").orElseThrow().study();
    List<Series> peaks = List.of(dam.stations().get(0).series("peak").orElseThrow());
    Study study =
        Study.of(
                "River",
                List.of(Station.of("upper", "Upper", peaks), Station.of("lower", "Lower", peaks)))
            .with(
                Analysis.of(
                    "base",
                    "at-site",
                    Map.of(
                        "series",
                        "upper/peak",
                        "models",
                        List.of("gumbel-mom"),
                        "bootstrap_samples",
                        0,
                        "return_periods",
                        List.of(100))))
            .with(
                Analysis.of(
                    "trial",
                    "variants",
                    Map.of("analysis", "base", "vary", "series", "values", List.of("lower/peak"))));
    try (User ana = User.signedIn("Engineer", Languages.ENGLISH)) {
      ana.openProject(study);
      ana.open(ana.project() + "/analyses/trial");
      ana.press(ana.say("wizard.run"));
      ana.awaitResult();
      DeliverableSteps.compose(ana, "Spillway", "Two stations.");
      DeliverableSteps.submit(ana);
      String deliverable = ana.address();

      Map<String, byte[]> files = unzipped(ana.download("a[href$='package.zip']", "package.zip"));
      try (PDDocument pdf = Loader.loadPDF(Objects.requireNonNull(files.get("report.pdf")))) {
        // 5,031 m³/s is in Campos-Aranda (2023), Table 3.
        assertThat(new PDFTextStripper().getText(pdf))
            .containsIgnoringWhitespaces("Lower · peak 5,031")
            .containsPattern("Figure \\S+ Value for T = 100.years, by variant");
      }
      assertThat(unzipped(Objects.requireNonNull(files.get("tables.xlsx"))).values())
          .anyMatch(part -> new String(part, StandardCharsets.UTF_8).contains("Lower · peak"));
      assertThat(ana.text()).doesNotContain("Settings or data changed");

      ana.open(ana.project() + "/stations/lower/series/peak");
      ana.press("Edit 1949");
      ana.fill("Discharge (m³/s)", "7390");
      ana.fill("Reason", "New rating");
      ana.press("Save");
      ana.open(deliverable);
      ana.sees("Settings or data changed since run ");
    }
  }

  private static Map<String, byte[]> unzipped(byte[] zip) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }
}

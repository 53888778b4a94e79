package org.crecida.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crecida.Programs;
import org.crecida.text.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Another program opens a report for Word and a workbook, and shows what they say. */
class LibreOfficeIT {
  @Test
  void itPrintsBoth(@TempDir Path folder) throws IOException, InterruptedException {
    Path soffice =
        Programs.require(Programs.find("CRECIDA_SOFFICE", List.of("soffice"), List.of()));
    RunReport run = WordTest.report();
    Files.write(folder.resolve("report.docx"), run.docx(Languages.SPANISH));
    Files.write(folder.resolve("tables.xlsx"), run.workbook(Languages.ENGLISH));

    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                soffice.toString(),
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "report.docx",
                "tables.xlsx")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(folder.resolve("report.pdf")).as(Files.readString(log)).exists();

    Printed report = Printed.of(Files.readAllBytes(folder.resolve("report.pdf")));
    assertThat(report.pages()).allMatch(page -> page.contains("Rige el PDF aprobado."));
    assertThat(report.pages().get(1)).contains("Página 2 de " + report.pages().size());
    List<MatchResult> contents =
        Pattern.compile("(.+?) *\\.{4,} *(\\S+)")
            .matcher(report.pages().get(0).split("Contenido", 2)[1])
            .results()
            .toList();
    assertThat(contents)
        .hasSizeGreaterThan(8)
        .allSatisfy(
            line ->
                assertThat(report.pages().get(Integer.parseInt(line.group(2)) - 1))
                    .containsIgnoringWhitespaces(line.group(1)));
    // The headings' numbers are LibreOffice's own count.
    assertThat(report.text().replaceAll("\\s+", " "))
        .containsSubsequence(
            "Contenido",
            "Página 1 de",
            "1 Resumen",
            "100-year flood: 5,030 m³/s",
            "5.1 Quantiles",
            "Figura 1.",
            "Row2 1,002,000 1,002,001 1,002,002",
            "Tabla A.1. The wide (parte 1 de 2)",
            "Tabla A.1. The wide (parte 2 de 2)",
            "Tabla B.1.");
    assertThat(Printed.of(Files.readAllBytes(folder.resolve("tables.pdf"))).text())
        .containsSubsequence("Peak flow frequency", "The quantiles", "Row2 1,002,000 1,002,001");
  }
}

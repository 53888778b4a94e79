package org.crecida.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileResponseTest {
  @Test
  void aNameKeepsItsAccentsAndItsLastPart() {
    String name =
        FileResponse.stem("Presa Mocúzari", "Gasto \"pico\"\r\n../a", "Corrida 3") + ".pdf";
    assertThat(FileResponse.headers(name).getFirst("Content-Disposition"))
        .isEqualTo(
            "attachment; filename=\"Presa-Mocuzari_Gasto-pico-a_Corrida-3.pdf\";"
                + " filename*=UTF-8''Presa-Moc%C3%BAzari_Gasto-pico-a_Corrida-3.pdf");
    String longest = FileResponse.stem("a".repeat(500), "b".repeat(500), "Run 12") + "_adopted.csv";
    assertThat(FileResponse.headers(longest).getContentDisposition().getFilename())
        .endsWith("b_Run-12_adopted.csv");
  }
}

package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.crecida.result.Sheet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class HtmlTableTest {
  private static final String TYPED = "</td><img src=x onerror=\"alert('1')\">&amp;<!--";

  @Test
  void whatUsersTypedStaysTextInEveryKindOfRow() {
    HtmlTable table =
        new HtmlTable("", List.of(new Sheet.Heading(TYPED, false), new Sheet.Heading("Q", true)));
    table.addRow(TYPED, "5,031");
    table.addRow(List.of(TYPED, new Span("18")), true);

    Document page = Jsoup.parse(table.getElement().getOuterHTML());

    assertThat(page.select("img")).isEmpty();
    assertThat(page.select("th[scope=col]").eachText()).containsExactly(TYPED, "Q");
    assertThat(page.select("td").eachText()).containsExactly(TYPED, "5,031", TYPED, "18");
    assertThat(page.select(".numeric").eachText()).containsExactly("Q", "5,031", "18");
    assertThat(page.select(".short").eachText()).containsExactly("5,031");
    assertThat(page.select("tr.highlighted")).hasSize(1);
  }
}

package org.crecida.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crecida.result.Block;
import org.crecida.result.Chart;
import org.crecida.result.Paragraph;
import org.crecida.result.Table;
import org.crecida.web.chart.ChartView;
import org.crecida.web.frame.Notice;
import org.crecida.web.frame.Parts;
import org.crecida.web.frame.Tone;
import org.crecida.web.frame.Words;
import org.crecida.web.map.MapView;

/** Paragraphs, tables and charts, one under another. */
public final class BlocksView extends Div {
  private final Function<Block, List<Component>> actions;

  public BlocksView(List<Block> blocks) {
    this(blocks, block -> List.of(), false);
  }

  /**
   * Blocks with links or buttons beside each table's and chart's title.
   *
   * @param folding whether tables of little prominence start folded
   */
  public BlocksView(List<Block> blocks, Function<Block, List<Component>> actions, boolean folding) {
    this.actions = actions;
    addClassName("stack");
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (!block.worthShowing()) {
        continue;
      }
      if (block instanceof Paragraph paragraph) {
        add(paragraph(paragraph));
      } else if (block instanceof Table table) {
        add(
            folding && table.prominence() != Table.Prominence.MAIN && !table.isAnswer()
                ? folded(table)
                : open(table));
      } else if (i == 0 || !sameChart(blocks.get(i - 1), block)) {
        add(
            charts(
                blocks.stream()
                    .skip(i)
                    .takeWhile(next -> sameChart(next, block))
                    .map(Chart.class::cast)
                    .toList()));
      }
    }
  }

  private static boolean sameChart(Block one, Block chart) {
    return one instanceof Chart && one.key().equals(chart.key());
  }

  private static Component paragraph(Paragraph paragraph) {
    String words = Words.of(paragraph.text());
    return switch (paragraph.tone()) {
      case PLAIN -> Parts.prose(words);
      case GOOD -> new Notice(Tone.GOOD, words);
      case CAUTION -> new Notice(Tone.CAUTION, words);
    };
  }

  private Component open(Table table) {
    return marked(
        table, Parts.box("block", heading(table, new H3(Words.of(table.title()))), body(table)));
  }

  private Component folded(Table table) {
    return marked(
        table,
        Parts.folded(
            Words.of(table.title()), () -> Parts.box("block", heading(table), body(table))));
  }

  private static Component body(Table table) {
    Div body = new Div(new TableView(table));
    if (table.note() != null) {
      body.add(Parts.quiet(Words.of(table.note())));
    }
    return body;
  }

  private Component charts(List<Chart> variants) {
    Chart first = variants.stream().filter(Chart::printed).findFirst().orElse(variants.get(0));
    H3 title = new H3();
    Div heading = heading(first, title);
    Div figure = new Div();
    Consumer<Chart> show =
        chart -> {
          title.setText(Words.of(chart.title()));
          figure.removeAll();
          figure.add(chart.isMap() ? new MapView(chart) : new ChartView(chart));
          if (chart.note() != null) {
            figure.add(Parts.quiet(Words.of(chart.note())));
          }
        };
    show.accept(first);
    if (variants.size() > 1) {
      Select<Integer> choice = new Select<>();
      choice.setAriaLabel(Words.of("page.result.variant", first.title()));
      choice.setItems(IntStream.range(0, variants.size()).boxed().toList());
      choice.setItemLabelGenerator(
          i ->
              Words.of(
                  Objects.requireNonNullElse(variants.get(i).variant(), variants.get(i).title())));
      choice.setValue(variants.indexOf(first));
      choice.addValueChangeListener(event -> show.accept(variants.get(event.getValue())));
      heading.add(choice);
    }
    return marked(first, Parts.box("block", heading, figure));
  }

  private Div heading(Block block, Component... title) {
    Div heading = Parts.box("block-heading", title);
    heading.add(actions.apply(block));
    return heading;
  }

  private static Component marked(Block block, Component component) {
    component
        .getElement()
        .setAttribute(block instanceof Table ? "data-table" : "data-chart", block.key());
    return component;
  }
}

package org.crecida.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crecida.formats.DataFiles;
import org.crecida.formats.FoundSeries;
import org.crecida.formats.Limits;
import org.crecida.formats.ReadOptions;
import org.crecida.formats.Reading;
import org.crecida.study.Observation;
import org.crecida.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints what the importer understands of a file. */
@Command(
    name = "read",
    description = "Prints what the importer understands of a data file, as CSV.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReadCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "An agency's file, a table or a workbook.")
  private Path file;

  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    return terminal.attempt(List.of(), this::print);
  }

  private int print() {
    Reading reading =
        DataFiles.read(file.toString(), Limits.bytesOf(file.toString(), file), ReadOptions.NONE);
    terminal.out().print("series,time,value,unit,flag\n");
    for (FoundSeries series : reading.series()) {
      for (Observation one : series.values()) {
        terminal
            .out()
            .print(
                String.join(
                    ",",
                    series.name(),
                    one.time(series.step()),
                    Numbers.plain(one.value()),
                    "",
                    "\n"));
      }
    }
    return 0;
  }
}

package org.crecida.workspace.project;

import java.util.Base64;
import java.util.Objects;
import java.util.stream.Stream;
import org.crecida.study.Analysis;
import org.crecida.study.Attachment;
import org.crecida.study.Region;
import org.crecida.study.Series;
import org.crecida.study.Station;
import org.jspecify.annotations.Nullable;

/** The stored form of one item: the field for its kind is set. Old databases hold this form. */
record StoredItem(
    Items.@Nullable Facts project,
    @Nullable Station station,
    @Nullable StoredSeries series,
    @Nullable Region region,
    @Nullable Analysis analysis,
    @Nullable StoredFile file) {

  record StoredFile(String path, String base64) {}

  static StoredItem of(Object item) {
    return new StoredItem(
        item instanceof Items.Facts facts ? facts : null,
        item instanceof Station station ? station : null,
        item instanceof Series series ? StoredSeries.of(series) : null,
        item instanceof Region region ? region : null,
        item instanceof Analysis analysis ? analysis : null,
        item instanceof Attachment file
            ? new StoredFile(file.path(), Base64.getEncoder().encodeToString(file.content()))
            : null);
  }

  Object item() {
    if (series != null) {
      return series.series();
    }
    if (file != null) {
      return new Attachment(file.path(), Base64.getDecoder().decode(file.base64()));
    }
    return Stream.<@Nullable Object>of(project, station, region, analysis)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow();
  }
}

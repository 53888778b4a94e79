package org.crecida.formats;

import org.crecida.formats.cell.Cells;
import org.crecida.study.Station;
import org.jspecify.annotations.Nullable;

/** What a file says of a station. Texts are empty and numbers null where it says nothing. */
public record StationFacts(
    String code,
    String name,
    String river,
    @Nullable Double areaKm2,
    @Nullable Double latitude,
    @Nullable Double longitude,
    @Nullable Double elevationM) {

  public static final StationFacts NONE = of("", "");

  /** Agencies fill unknown facts with 0 or −999, so an impossible one counts as unknown. */
  public StationFacts {
    areaKm2 = areaKm2 != null && areaKm2 > 0 && areaKm2 < 1e8 ? areaKm2 : null;
    latitude = latitude != null && Math.abs(latitude) <= 90 ? latitude : null;
    longitude = longitude != null && Math.abs(longitude) <= 180 ? longitude : null;
    elevationM = elevationM != null && elevationM > -500 && elevationM <= 9000 ? elevationM : null;
  }

  public static StationFacts of(String code, String name) {
    return new StationFacts(code, name, "", null, null, null, null);
  }

  StationFacts called(String other) {
    return new StationFacts(code, other, river, areaKm2, latitude, longitude, elevationM);
  }

  /** The code, or else the name. */
  public String key() {
    return code.isEmpty() ? name : code;
  }

  /** The name, or else the code. */
  public String label() {
    return name.isEmpty() ? code : name;
  }

  /** Whether this is its code or name, whatever the case, accents, prefix or leading zeros. */
  public boolean isCalled(String wanted) {
    String plain = comparable(wanted);
    return !plain.isEmpty() && (plain.equals(comparable(code)) || plain.equals(comparable(name)));
  }

  /** A station with these facts wherever it has none of its own. */
  public Station completing(Station station) {
    return new Station(
        station.id(),
        station.name(),
        station.code().isEmpty() ? code : station.code(),
        station.river().isEmpty() ? river : station.river(),
        station.areaKm2() == null ? areaKm2 : station.areaKm2(),
        station.latitude() == null ? latitude : station.latitude(),
        station.longitude() == null ? longitude : station.longitude(),
        station.elevationM() == null ? elevationM : station.elevationM(),
        station.series());
  }

  /** A code or name in the form in which two spellings of it are equal. */
  public static String comparable(String text) {
    return Cells.fold(text).replaceFirst("^(usgs )?0*(?=.)", "");
  }
}

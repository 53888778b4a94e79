package org.crecida.analysis.rainrecords;

import java.util.List;
import java.util.Optional;
import org.crecida.analysis.Gauge;
import org.crecida.hydrology.rain.DoubleMass;
import org.crecida.hydrology.rain.SlopeBreak;
import org.crecida.text.Text;

/** Everything that was found and done to one gauge's record. */
record Treatment(
    Gauge gauge,
    Neighbourhood around,
    DoubleMass mass,
    Optional<SlopeBreak> slopeBreak,
    Optional<Correction> correction,
    List<Link> links,
    FillMethod method,
    List<Trial> trials,
    CompletedRecord completed) {

  Text unit() {
    return gauge.unit().symbol();
  }

  /** How the chosen method does on the known values, if it can estimate any. */
  Optional<Trial> chosenTrial() {
    return trials.stream().filter(trial -> trial.method() == method).findFirst();
  }
}

package org.crecida.analysis.envelope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crecida.analysis.atsite.Maxima;
import org.crecida.analysis.region.Member;
import org.crecida.analysis.region.Members;
import org.crecida.analysis.region.UngaugedSite;
import org.crecida.result.Block;
import org.crecida.result.DesignValue;
import org.crecida.result.Result;
import org.crecida.result.Section;
import org.crecida.text.Numbers;
import org.crecida.text.Text;

/**
 * Writes the envelopes into a result: the answer, the sections, the design values and the method.
 */
final class EnvelopeReport {
  private static final int MOST_SITES_IN_ANSWER = 3;

  private final Members members;
  private final Envelopes envelopes;
  private final List<UngaugedSite> sites;
  private final Validity validity;
  private final Exceedances exceedances;
  private final EnvelopeCharts charts;
  private final PublishedEnvelopes published;
  private final FloodBasis headline;

  EnvelopeReport(
      Members members,
      Envelopes envelopes,
      List<Envelopes.Flood> ofExcluded,
      List<UngaugedSite> sites,
      List<PublishedEnvelopes.Curve> published,
      FloodBasis headline) {
    this.published = new PublishedEnvelopes(published, envelopes);
    this.headline = headline;
    this.members = members;
    this.envelopes = envelopes;
    this.sites = sites;
    validity = Validity.of(members.used());
    exceedances = new Exceedances(envelopes, validity, ofExcluded, headline);
    charts = new EnvelopeCharts(envelopes, validity, ofExcluded, sites);
  }

  void write(Result.Builder result) {
    answer(result);
    EnvelopeTables tables = new EnvelopeTables(members, envelopes);
    List<Block> data =
        new ArrayList<>(
            StationFloodCharts.records(members.used(), members.unit()).stream().toList());
    data.add(tables.stationFloods());
    result.section(Section.Part.DATA, "envelope.section.floods", data);

    if (!sites.isEmpty()) {
      result.section(
          Section.Part.RESULTS, "envelope.section.sites", tables.siteFloods(sites, validity));
    }
    List<Block> curves = new ArrayList<>(charts.all(headline));
    curves.addAll(List.of(tables.envelopes(), tables.governing(), tables.validity(validity)));
    result.section(Section.Part.RESULTS, "envelope.section.curves", curves);
    if (!published.curves().isEmpty()) {
      result.section(
          Section.Part.RESULTS,
          "envelope.section.published",
          Block.join(
              published.verdicts(),
              List.of(published.table(), published.siteFloods(sites)),
              charts.against(published, headline)));
    }
    List<Block> compared =
        new ArrayList<>(StationFloodCharts.coefficients(members.used(), envelopes));
    compared.addAll(List.of(tables.coefficients(), tables.exceedances(exceedances.aboveLongest())));
    result.section(Section.Part.RESULTS, "envelope.section.coefficients", compared);

    warn(result);
    sites.forEach(site -> offer(site, result));
    result.method("envelope.method.curves");
    result.method("envelope.method.formulas");
    result.method("envelope.method.limits");
    result.cite("reference.campos-2011");
  }

  private void answer(Result.Builder result) {
    List<Envelopes.Envelope> three = envelopes.of(headline);
    if (three.isEmpty()) {
      result.answer("envelope.answer.nothing");
      return;
    }
    Text name =
        headline.isDesign()
            ? Text.of("envelope.answer.design", Text.exact(headline.returnPeriod()))
            : Text.of("envelope.answer.observed");
    for (UngaugedSite site : sites.subList(0, Math.min(sites.size(), MOST_SITES_IN_ANSWER))) {
      double[] floods = three.stream().mapToDouble(one -> one.at(site.area())).toArray();
      int decimals = Numbers.decimalsFor(Arrays.stream(floods).max().orElseThrow());
      result.answer(
          "envelope.answer.site",
          name,
          site.label(),
          Text.fixed(floods[0], decimals),
          Text.fixed(floods[1], decimals),
          Text.fixed(floods[2], decimals),
          members.unit().symbol());
    }
    result.answer(
        "envelope.answer.coefficients",
        name,
        three.get(0).coefficient(),
        three.get(1).coefficient(),
        three.get(2).coefficient(),
        Text.exact(validity.least()),
        Text.exact(validity.most()));
    published.sentences(headline).forEach(result::answer);
    if (headline.isDesign()) {
      result.answer("envelope.answer.upper-estimate");
    }
    if (envelopes.bases().contains(FloodBasis.OBSERVED)) {
      result.answer("envelope.answer.no-limit");
    }
  }

  private void warn(Result.Builder result) {
    exceedances.warnings().forEach(result::warn);
    UngaugedSite.outside(sites, validity.least(), validity.most()).ifPresent(result::warn);
    warnOfExtrapolation(result);
    List<Member> unobserved =
        members.used().stream().filter(one -> Member.largestOf(one.gauge()).isEmpty()).toList();
    if (!unobserved.isEmpty()) {
      result.warn("envelope.warning.no-observed-flood", Member.namesOf(unobserved));
    }
  }

  /** Only the stations that govern matter, so the others' records may be as short as they are. */
  private void warnOfExtrapolation(Result.Builder result) {
    Map<List<Double>, List<Text>> records = new LinkedHashMap<>();
    for (Member station : members.used()) {
      List<Double> periods =
          envelopes.all().stream()
              .filter(envelope -> envelope.governing().station().id().equals(station.id()))
              .map(envelope -> envelope.basis().returnPeriod())
              .filter(period -> station.n() > 0 && Maxima.extrapolates(station.n(), period))
              .distinct()
              .sorted()
              .toList();
      if (!periods.isEmpty()) {
        records
            .computeIfAbsent(periods, key -> new ArrayList<>())
            .add(Text.of("envelope.record-of", station.name(), station.n()));
      }
    }
    List<Text> cases = new ArrayList<>();
    records.forEach(
        (periods, stations) ->
            cases.add(
                Text.of(
                    "envelope.periods-at", periods.stream().map(Text::exact).toList(), stations)));
    if (!cases.isEmpty()) {
      result.warn("envelope.warning.extrapolation", Text.join("; ", cases));
    }
  }

  /** Each curve's flood stands by itself, with the other two beside it: they are never averaged. */
  private void offer(UngaugedSite site, Result.Builder result) {
    for (Envelopes.Envelope envelope : envelopes.all()) {
      if (envelope.basis().isDesign()) {
        List<DesignValue.Alternative> others =
            envelopes.of(envelope.basis()).stream()
                .filter(other -> other.curve() != envelope.curve())
                .map(
                    other ->
                        new DesignValue.Alternative(other.curve().label(), other.at(site.area())))
                .toList();
        result.offer(
            DesignValue.of(
                    envelope.curve().key() + "-" + site.id(),
                    Text.of("envelope.design-value", site.name(), envelope.curve().label()),
                    envelope.basis().returnPeriod(),
                    envelope.at(site.area()),
                    members.unit().symbol())
                .beside(others)
                .about(site.subject()));
      }
    }
  }
}

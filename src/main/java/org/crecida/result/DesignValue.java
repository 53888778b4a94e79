package org.crecida.result;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.util.Precision;
import org.crecida.text.Numbers;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A figure that a deliverable can adopt.
 *
 * @param quantity tells the kinds of value of one result apart, and is the same in every run of the
 *     analysis: {@code adopted}, {@code site-a}, {@code and-x}
 * @param label names the quantity without its return period: "Peak discharge at Huites"
 * @param returnPeriod NaN for what comes of a typed or recorded flood, which has none
 * @param alternatives what other models or curves give, for the reviewer to compare
 * @param decimals for an elevation, whose size says nothing of its precision; otherwise a value
 *     shows four significant digits
 * @param headline whether the answer opens with it, for an analysis that does not go by {@link
 *     #headlinePeriod}
 * @param confidence the level of its band, from 0 to 1
 * @param subject the same for all that estimate one thing, whatever the analysis: a series'
 *     reference, or a site
 * @param approximateBand whether its band has not been shown to hold its level
 */
public record DesignValue(
    String quantity,
    Text label,
    @JsonSerialize(using = NanAsNull.Writer.class) @JsonDeserialize(using = NanAsNull.Reader.class)
        double returnPeriod,
    double value,
    Text unit,
    @Nullable Double lower,
    @Nullable Double upper,
    List<Alternative> alternatives,
    @Nullable Integer decimals,
    boolean headline,
    @Nullable Double confidence,
    @Nullable String subject,
    boolean approximateBand) {

  private static final String SITE = "site ";
  private static final String RISK = "risk-";
  private static final String QUALIFIED = "result.qualified";

  /** The same quantity by another model. */
  public record Alternative(Text label, double value) {}

  public DesignValue {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The design value " + quantity + " is " + value);
    }
    lower = Point.finite(lower);
    upper = Point.finite(upper);
    alternatives = alternatives.stream().filter(other -> Double.isFinite(other.value())).toList();
  }

  /** A value whose band, if it has one, is not labelled approximate. */
  public DesignValue(
      String quantity,
      Text label,
      double returnPeriod,
      double value,
      Text unit,
      @Nullable Double lower,
      @Nullable Double upper,
      List<Alternative> alternatives,
      @Nullable Integer decimals,
      boolean headline,
      @Nullable Double confidence,
      @Nullable String subject) {
    this(
        quantity,
        label,
        returnPeriod,
        value,
        unit,
        lower,
        upper,
        alternatives,
        decimals,
        headline,
        confidence,
        subject,
        false);
  }

  public static DesignValue of(
      String quantity, Text label, double returnPeriod, double value, Text unit) {
    return new DesignValue(
        quantity, label, returnPeriod, value, unit, null, null, List.of(), null, false, null, null);
  }

  /** The return period that an answer opens with: 100 years if asked for, or else the nearest. */
  public static double headlinePeriod(Collection<Double> returnPeriods) {
    return nearestPeriod(returnPeriods, 100);
  }

  /** The one of these return periods that is nearest, in ratio, to {@code wanted}. */
  public static double nearestPeriod(Collection<Double> returnPeriods, double wanted) {
    return Collections.min(
        returnPeriods, Comparator.comparingDouble(t -> Math.abs(Math.log(t / wanted))));
  }

  /** The return period that the answer of the result with these values opens with. */
  public static double headlinePeriodOf(Collection<DesignValue> values) {
    return values.stream()
        .filter(DesignValue::headline)
        .map(DesignValue::returnPeriod)
        .findFirst()
        .orElseGet(() -> headlinePeriod(values.stream().map(DesignValue::returnPeriod).toList()));
  }

  /** The subject of an ungauged site. Two analyses share a site if its id and area agree. */
  public static String site(String id, double area) {
    return SITE + id + " " + area;
  }

  public boolean hasPeriod() {
    return !Double.isNaN(returnPeriod);
  }

  /** Whether it is of this return period; NaN asks for a value that has none. */
  public boolean isAt(double period) {
    return Double.compare(returnPeriod, period) == 0;
  }

  /** The quantity of the value that has this risk over a service life. */
  public static String atRisk(double risk) {
    return RISK + Numbers.plain(risk);
  }

  /** Whether it is set by a risk, so that its return period is only an equivalent one. */
  public boolean setByRisk() {
    return quantity.startsWith(RISK);
  }

  /** Whether it is about an ungauged site. */
  public boolean ungauged() {
    return subject != null && subject.startsWith(SITE);
  }

  /** The id that {@link #site} was given, for a value that is {@link #ungauged}. */
  public String siteId() {
    String site = Objects.requireNonNull(subject);
    return site.substring(SITE.length(), site.lastIndexOf(' '));
  }

  /** The area that {@link #site} was given, for a value that is {@link #ungauged}. */
  public double siteArea() {
    String site = Objects.requireNonNull(subject);
    return Double.parseDouble(site.substring(site.lastIndexOf(' ') + 1));
  }

  public DesignValue asHeadline(boolean opensAnswer) {
    return described(label, alternatives, decimals, opensAnswer, subject);
  }

  /** With a band; a bound that is NaN or null does not exist. */
  public DesignValue between(@Nullable Double low, @Nullable Double high) {
    return banded(low, high, confidence, approximateBand);
  }

  /** With its band labelled approximate wherever it is printed. */
  public DesignValue approximate() {
    return banded(lower, upper, confidence, true);
  }

  /** A band's level as the words before "% band": "90", or "approximate 90". */
  public static Text level(double confidence, boolean approximate) {
    Text percent = Text.percent(confidence);
    return approximate ? Text.of("result.approximate-level", percent) : percent;
  }

  /** The level of this value's band in those words, if it is known. */
  public Optional<Text> level() {
    return Optional.ofNullable(confidence).map(share -> level(share, approximateBand));
  }

  public DesignValue beside(List<Alternative> others) {
    return described(label, others, decimals, headline, subject);
  }

  public DesignValue atConfidence(double level) {
    return banded(lower, upper, level, approximateBand);
  }

  /** As an estimate of a series' or a site's T-year value, which other analyses may give too. */
  public DesignValue about(String estimated) {
    return described(label, alternatives, decimals, headline, estimated);
  }

  /** With words that must go wherever it is named, such as the year that it belongs to. */
  public DesignValue qualified(Text words) {
    return described(Text.of(QUALIFIED, label, words), alternatives, decimals, headline, subject);
  }

  /** Another name for it, such as its run's, with the words that {@link #qualified} added. */
  Text namedAs(Text name) {
    return label instanceof Text.Message words && words.key().equals(QUALIFIED)
        ? Text.of(QUALIFIED, name, words.arguments().get(1))
        : name;
  }

  /** Whether this is the name of the method that it was rounded from, or taken from as it is. */
  public boolean isBy(Text method) {
    return label instanceof Text.Message words
        && words.key().equals(QUALIFIED)
        && words.arguments().get(1).equals(method);
  }

  /** Its alternatives, save its own method's figure and the floods of other joint events. */
  public List<Alternative> comparable() {
    return alternatives.stream()
        .filter(other -> !isBy(other.label()))
        .filter(
            other ->
                !(other.label() instanceof Text.Message name
                    && name.key().equals("joint.other-event")))
        .toList();
  }

  public DesignValue withDecimals(int count) {
    return described(label, alternatives, count, headline, subject);
  }

  /** The value alone, as it is shown. */
  public Text figure() {
    return figure(value);
  }

  Text figure(double number) {
    return decimals == null ? Text.number(number) : Text.fixed(number, decimals);
  }

  /** An end of the band, with the value's decimals unless it is too small for them. */
  public Text bound(double end) {
    int shown =
        decimals != null
            ? decimals
            : Math.max(Numbers.decimalsFor(value), Numbers.decimalsFor(end) - 2);
    return Text.number(Precision.round(end, shown));
  }

  /** Identifies this value among those of its result. */
  public String key() {
    return hasPeriod() ? quantity + "@" + Numbers.plain(returnPeriod) : quantity;
  }

  /** The quantity with its return period. */
  public Text title() {
    String message = setByRisk() ? "result.design-value.equivalent" : "result.design-value";
    return hasPeriod() ? Text.of(message, label, Text.exact(returnPeriod)) : label;
  }

  /** The title and the amount, as one line. */
  public Text statement() {
    return Text.join(": ", List.of(title(), amount()));
  }

  /** The value with its unit, and its band if it has one. */
  public Text amount() {
    if (lower == null || upper == null) {
      return Text.of("result.amount", figure(), unit);
    }
    return confidence == null
        ? Text.of("result.amount-with-band", figure(), unit, bound(lower), bound(upper))
        : Text.of(
            "result.amount-with-level",
            figure(),
            unit,
            bound(lower),
            bound(upper),
            level(confidence, approximateBand));
  }

  private DesignValue banded(
      @Nullable Double low, @Nullable Double high, @Nullable Double level, boolean approximate) {
    return new DesignValue(
        quantity,
        label,
        returnPeriod,
        value,
        unit,
        low,
        high,
        alternatives,
        decimals,
        headline,
        level,
        subject,
        approximate);
  }

  private DesignValue described(
      Text name,
      List<Alternative> others,
      @Nullable Integer places,
      boolean opensAnswer,
      @Nullable String estimated) {
    return new DesignValue(
        quantity,
        name,
        returnPeriod,
        value,
        unit,
        lower,
        upper,
        others,
        places,
        opensAnswer,
        confidence,
        estimated,
        approximateBand);
  }
}

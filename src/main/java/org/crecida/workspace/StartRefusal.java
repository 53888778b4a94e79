package org.crecida.workspace;

import java.util.Locale;
import org.crecida.text.Refusal;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Tells why the server will not start in the refusal's own words, in place of a stack trace. */
final class StartRefusal extends AbstractFailureAnalyzer<Refusal> {
  @Override
  protected FailureAnalysis analyze(Throwable failure, Refusal refusal) {
    return new FailureAnalysis(refusal.text().in(Locale.getDefault()), null, refusal);
  }
}

package org.crecida.report.document;

import java.time.Instant;
import org.crecida.text.Text;
import org.jspecify.annotations.Nullable;

/** One who signs; a name or a date that is not known is left blank for a pen. */
public record Signer(Text role, @Nullable String name, @Nullable Instant date) {}

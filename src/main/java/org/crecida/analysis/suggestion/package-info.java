/**
 * Internal: the hydrological rules that choose a study's data for an analysis before it is set up.
 * They only propose, so no result depends on them.
 */
@NullMarked
package org.crecida.analysis.suggestion;

import org.jspecify.annotations.NullMarked;

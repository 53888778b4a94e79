/** An analysis's page, with its runs and their results. */
@NullMarked
package org.crecida.web.analysis;

import org.jspecify.annotations.NullMarked;

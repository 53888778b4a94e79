/** The wizard of flood frequency under change. */
@NullMarked
package org.crecida.web.wizard.trend;

import org.jspecify.annotations.NullMarked;

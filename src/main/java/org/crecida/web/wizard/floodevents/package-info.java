/** The wizard that finds the annual floods, and lets the engineer review each. */
@NullMarked
package org.crecida.web.wizard.floodevents;

import org.jspecify.annotations.NullMarked;

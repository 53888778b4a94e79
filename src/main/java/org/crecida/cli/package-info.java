/** The batch commands, which need no server and no database. */
@NullMarked
package org.crecida.cli;

import org.jspecify.annotations.NullMarked;

/** Project folders and their zips, and the bundled examples. */
@NullMarked
package org.crecida.formats.project;

import org.jspecify.annotations.NullMarked;

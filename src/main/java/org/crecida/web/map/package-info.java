/** Maps on the pages, and the files that bring places in and take them out. */
@NullMarked
package org.crecida.web.map;

import org.jspecify.annotations.NullMarked;

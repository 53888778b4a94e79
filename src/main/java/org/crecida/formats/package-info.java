/** Users' data files and project folders, in and out. */
@NullMarked
package org.crecida.formats;

import org.jspecify.annotations.NullMarked;

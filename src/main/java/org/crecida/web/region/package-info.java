/** A region's page, and the form that names a region and chooses its stations. */
@NullMarked
package org.crecida.web.region;

import org.jspecify.annotations.NullMarked;

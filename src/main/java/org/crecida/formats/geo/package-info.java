/** Internal: stations and outlines in GeoJSON, KML and zipped shapefiles. */
@NullMarked
package org.crecida.formats.geo;

import org.jspecify.annotations.NullMarked;

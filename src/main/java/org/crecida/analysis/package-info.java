/** What every type of analysis is given and must offer. Each type has a package below this one. */
@NullMarked
package org.crecida.analysis;

import org.jspecify.annotations.NullMarked;

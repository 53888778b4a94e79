/** The home page, a project's overview and its stations. */
@NullMarked
package org.crecida.web.project;

import org.jspecify.annotations.NullMarked;

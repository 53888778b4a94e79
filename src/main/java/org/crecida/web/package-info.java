/** The pages: thin doors to the workspace, with a package for each feature. */
@NullMarked
package org.crecida.web;

import org.jspecify.annotations.NullMarked;

/** Who is signed in, and what keeps everybody else out of the pages. */
@NullMarked
package org.crecida.web.security;

import org.jspecify.annotations.NullMarked;

/** The pages of a project's team: its members, its activity and its bin. */
@NullMarked
package org.crecida.web.team;

import org.jspecify.annotations.NullMarked;

/** Projects: their members, their study, its bin, drafts and the activity log. */
@NullMarked
package org.crecida.workspace.project;

import org.jspecify.annotations.NullMarked;

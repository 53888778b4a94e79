/** The database: opening, migrating and querying it, and the form of what is stored. */
@NullMarked
package org.crecida.workspace.storage;

import org.jspecify.annotations.NullMarked;

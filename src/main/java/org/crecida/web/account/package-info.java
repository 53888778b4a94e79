/** The pages of accounts: signing in, one-time links, the profile and the administration. */
@NullMarked
package org.crecida.web.account;

import org.jspecify.annotations.NullMarked;

/** Start-up, readiness and the state of the running system. */
@NullMarked
package dev.muster.ejb.installation;

import org.jspecify.annotations.NullMarked;

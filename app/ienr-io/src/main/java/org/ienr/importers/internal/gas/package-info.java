/** What the readers of gas networks share. */
@NullMarked
package org.ienr.importers.internal.gas;

import org.jspecify.annotations.NullMarked;

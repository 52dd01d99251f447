/** Reads OpenDSS scripts. */
@NullMarked
package org.ienr.importers.internal.opendss;

import org.jspecify.annotations.NullMarked;

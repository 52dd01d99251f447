/** Writing files so that a crash loses nothing, and a spreadsheet runs nothing. */
@NullMarked
package org.ienr.io.internal;

import org.jspecify.annotations.NullMarked;

/** The {@code ienr} command: one class for each subcommand. */
@NullMarked
package org.ienr.cli;

import org.jspecify.annotations.NullMarked;

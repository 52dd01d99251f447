/** What several blocks share. */
@NullMarked
package org.ienr.blocks.internal;

import org.jspecify.annotations.NullMarked;

/** The network as read so far, which every importer fills. */
@NullMarked
package org.ienr.importers.internal;

import org.jspecify.annotations.NullMarked;

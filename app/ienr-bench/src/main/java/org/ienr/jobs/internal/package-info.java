/** What a job in a process of its own reads and writes. */
@NullMarked
package org.ienr.jobs.internal;

import org.jspecify.annotations.NullMarked;

/**
 * What any long batch of solves needs: a venue to run them at, processes of their own, and a result
 * log that survives a kill. It knows nothing of what the jobs compute.
 */
@NullMarked
package org.ienr.jobs;

import org.jspecify.annotations.NullMarked;

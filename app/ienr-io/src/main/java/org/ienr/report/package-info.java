/**
 * The report of a plan: an HTML page and CSV tables. {@link org.ienr.report.PlanReport} makes both.
 *
 * <p>Text and tables are written here. Charts and maps are described here, as JSON, and drawn by
 * the scripts among this package's resources.
 */
@NullMarked
package org.ienr.report;

import org.jspecify.annotations.NullMarked;

/**
 * Case, news and plan files, in JSON or YAML, with tables in CSV.
 *
 * <p>Reading goes from bytes to text, to a tree that remembers its lines, to records. Keys are the
 * names of the records' components. The trees of a case's files are merged before any record is
 * made.
 */
@NullMarked
package org.ienr.io;

import org.jspecify.annotations.NullMarked;

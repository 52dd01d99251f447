/** Studies and benches on Apache Spark 4. */
@NullMarked
package org.ienr.spark;

import org.jspecify.annotations.NullMarked;

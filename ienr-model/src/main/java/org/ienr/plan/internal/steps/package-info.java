/** Ways to read a large plan step by step. Not part of the API. */
@NullMarked
package org.ienr.plan.internal.steps;

import org.jspecify.annotations.NullMarked;

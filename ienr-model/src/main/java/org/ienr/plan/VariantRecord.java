package org.ienr.plan;

import com.google.common.collect.ImmutableMap;

/**
 * The variant under which a plan was made.
 *
 * @param name what it is found by
 * @param figures its own figures of the plan, by a label that includes the unit; none unless the
 *     plan is verified
 */
public record VariantRecord(String name, ImmutableMap<String, Double> figures) {}

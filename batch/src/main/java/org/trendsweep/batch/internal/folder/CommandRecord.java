package org.trendsweep.batch.internal.folder;

import java.util.Map;

/**
 * What a front end's user asked for, as they wrote it.
 *
 * @param line what they would type to repeat it
 * @param options every option that affects results
 */
public record CommandRecord(String line, Map<String, String> options) {}

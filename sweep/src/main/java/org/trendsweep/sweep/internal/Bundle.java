package org.trendsweep.sweep.internal;

import java.util.List;
import org.trendsweep.sweep.Strategy;

/** Consecutive rules of a grid whose signals are computed together: crossovers that share their averages, or else one rule. */
public record Bundle(List<Strategy> strategies, SignalPlan signals) {}

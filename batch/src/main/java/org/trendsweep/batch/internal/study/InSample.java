package org.trendsweep.batch.internal.study;

import java.io.Serializable;

/**
 * Each strategy's in-sample Sharpe ratio, over all scored bars and over each half of them. They are the portfolio's if that was
 * measured, and otherwise means over the assets, each of which is halved at its own middle.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
public record InSample(double[] sharpe, double[] firstHalf, double[] secondHalf) implements Serializable {}

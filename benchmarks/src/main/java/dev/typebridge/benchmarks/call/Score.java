package dev.typebridge.benchmarks.call;

import dev.typebridge.benchmarks.job.Contender;
import dev.typebridge.benchmarks.job.Job;

/**
 * What one call costs.
 *
 * @param nanos the time in the fastest iteration, since other work on the machine can only add to it
 * @param medianNanos the time in the median iteration, whose distance from the fastest shows the noise
 */
record Score(Job job, Contender contender, int threads, double nanos, double medianNanos, double bytes) {}

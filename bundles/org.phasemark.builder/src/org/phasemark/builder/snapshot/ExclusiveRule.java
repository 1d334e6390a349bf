package org.phasemark.builder.snapshot;

import org.eclipse.core.runtime.jobs.ISchedulingRule;

/** Makes the jobs that share it run one after another. */
final class ExclusiveRule implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule other) {
        return other == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule other) {
        return other == this;
    }
}

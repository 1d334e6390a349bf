package org.phasemark.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How an {@link Analysis} runs. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    /** No settings, no monitor, no reader of external chains, and no results shared between analyses. */
    public static final Options DEFAULT = new Options(List.of(), Monitor.NONE, Optional.empty(), Optional.empty());

    private final List<Setting> settings;
    private final Monitor monitor;
    private final Optional<ChainReader> reader;
    private final Optional<ResultCache> cache;

    /** Another expression for the parameter of that name, which is {@code alias.name} for an aliased import. */
    public record Setting(String name, String expression) {}

    private Options(
            List<Setting> settings, Monitor monitor, Optional<ChainReader> reader, Optional<ResultCache> cache) {
        this.settings = settings;
        this.monitor = monitor;
        this.reader = reader;
        this.cache = cache;
    }

    /**
     * Replaces the expression of a parameter by one in the model's scope. In it the parameter's own name stands for
     * the value it had before, in the model or by an earlier setting: {@code lambda} = {@code 2*lambda}.
     */
    public Options withSetting(String name, String expression) {
        List<Setting> more = new ArrayList<>(settings);
        more.add(new Setting(name, expression));
        return new Options(List.copyOf(more), monitor, reader, cache);
    }

    public Options withMonitor(Monitor other) {
        return new Options(settings, other, reader, cache);
    }

    public Options withReader(ChainReader other) {
        return new Options(settings, monitor, Optional.of(other), cache);
    }

    public Options withCache(ResultCache other) {
        return new Options(settings, monitor, reader, Optional.of(other));
    }

    public List<Setting> settings() {
        return settings;
    }

    public Monitor monitor() {
        return monitor;
    }

    public Optional<ChainReader> reader() {
        return reader;
    }

    public Optional<ResultCache> cache() {
        return cache;
    }
}

package org.hpdzeta.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hpdzeta.nodes.api.Setting;
import org.hpdzeta.nodes.api.Settings;

/** Options that become a node's settings, so that its own checks and defaults apply to them. */
final class SettingOptions {
    private final Command command;
    private final Map<Setting<?>, Supplier<?>> values = new LinkedHashMap<>();

    SettingOptions(Command command) {
        this.command = command;
    }

    /** A null value leaves the default. */
    <T> Supplier<T> add(Setting<?> setting, Supplier<T> value) {
        values.put(setting, value);
        return value;
    }

    Supplier<String> text(Setting<?> setting, String name, String label, String description) {
        return add(setting, command.option(name, label, String.class, description));
    }

    void on(Setting<Boolean> setting, String name, String description) {
        add(setting, command.flag(name, description));
    }

    void off(Setting<Boolean> setting, String name, String description) {
        Supplier<Boolean> given = command.flag(name, description);
        add(setting, () -> !given.get());
    }

    Settings settings() {
        Settings settings = Settings.DEFAULTS;
        for (Map.Entry<Setting<?>, Supplier<?>> option : values.entrySet()) {
            Object value = option.getValue().get();
            settings = value == null ? settings : settings.with(option.getKey(), value);
        }
        return settings;
    }
}

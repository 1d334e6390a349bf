package org.phasemark.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Works the real widgets from the UI thread, finding them by the words that a user sees. */
public final class WidgetDriver {
    private static final int PATIENCE_SECONDS = 60;

    private WidgetDriver() {}

    /** Runs the event loop until a condition holds. */
    public static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(10, () -> {});
                display.sleep();
                // Left in the queue, the timer would keep a condition that asks for an empty queue false for ever.
                display.readAndDispatch();
            }
        }
    }

    /** The controls of a type under a parent that are not hidden. */
    public static <T> Stream<T> all(Control parent, Class<T> type) {
        Stream<T> below = parent instanceof Composite composite
                ? Arrays.stream(composite.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(child -> all(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(parent).filter(type::isInstance).map(type::cast), below);
    }

    public static Button button(Control parent, String text) {
        return all(parent, Button.class)
                .filter(button -> plain(button.getText()).equals(text))
                .findFirst()
                .orElseGet(() -> fail("There is no button " + text));
    }

    public static void click(Control parent, String text) {
        Button button = button(parent, text);
        assertTrue(button.isEnabled(), text + " is disabled");
        if ((button.getStyle() & SWT.RADIO) != 0) {
            all(button.getParent(), Button.class).forEach(other -> other.setSelection(false));
        }
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** The control after a label. */
    public static Control field(Control parent, String label) {
        List<Control> controls = all(parent, Control.class).toList();
        for (int i = 0; i + 1 < controls.size(); i++) {
            if (controls.get(i) instanceof Label known && plain(known.getText()).equals(label)) {
                return controls.get(i + 1);
            }
        }
        return fail("There is no field " + label);
    }

    /** Types into the field after a label, or chooses one of its items. */
    public static void enter(Control parent, String label, String text) {
        Control field = field(parent, label);
        if (field instanceof Combo combo) {
            choose(combo, text);
        } else {
            ((Text) field).setText(text);
        }
    }

    public static void choose(Combo combo, String text) {
        assertTrue(
                (combo.getStyle() & SWT.READ_ONLY) == 0 || combo.indexOf(text) >= 0,
                text + " is not among " + List.of(combo.getItems()));
        combo.setText(text);
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** Does something that opens one dialog, presses a button there, and gives the dialog's words. */
    public static String answering(String button, Runnable action) {
        List<String> words = new ArrayList<>();
        inDialog(action, dialog -> {
            words.add(all(dialog, Label.class).map(Label::getText).collect(Collectors.joining("\n")));
            click(dialog, button);
        });
        return words.get(0);
    }

    /** Does something that opens one dialog, and works in that. */
    public static void inDialog(Runnable action, Consumer<Shell> work) {
        Display display = Display.getCurrent();
        List<Shell> before = List.of(display.getShells());
        List<Optional<Throwable>> outcome = new ArrayList<>();
        Runnable watch = new Runnable() {
            @Override
            public void run() {
                Stream.of(display.getShells())
                        .filter(shell ->
                                !before.contains(shell) && shell.isVisible() && shell.getData() instanceof Dialog)
                        .findFirst()
                        .ifPresentOrElse(this::workIn, () -> display.timerExec(20, this));
            }

            private void workIn(Shell dialog) {
                try {
                    work.accept(dialog);
                    outcome.add(Optional.empty());
                } catch (AssertionError | RuntimeException failure) {
                    outcome.add(Optional.of(failure));
                    dialog.close();
                }
            }
        };
        display.timerExec(20, watch);
        try {
            action.run();
            await("a dialog", () -> !outcome.isEmpty());
        } finally {
            display.timerExec(-1, watch);
        }
        outcome.get(0).ifPresent(failure -> fail(failure));
    }

    private static String plain(String text) {
        return text.replace("&", "");
    }
}

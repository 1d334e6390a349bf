package org.phasemark.editor.document;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.CommandWrapper;

/**
 * Makes a {@link ModelEdit} from inside the command stack, since a transactional domain allows changes only there. An
 * edit that fails or changes nothing leaves no trace in the history.
 */
final class EditStep extends CommandWrapper {
    private final ModelEdit edit;
    private final Consumer<ModelEdit> body;
    private Optional<RuntimeException> failure = Optional.empty();

    private EditStep(ModelEdit edit, Consumer<ModelEdit> body) {
        super(edit.commands());
        this.edit = edit;
        this.body = body;
    }

    static void run(ModelEdit edit, Consumer<ModelEdit> body) {
        EditStep step = new EditStep(edit, body);
        try {
            edit.domain().getCommandStack().execute(step);
        } catch (AbortExecutionException withdrawn) {
            // A plain command stack swallows this, and a transactional one passes it on.
            step.dispose();
        }
        if (step.failure.isPresent()) {
            throw step.failure.get();
        }
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        try {
            body.accept(edit);
        } catch (RuntimeException refusal) {
            failure = Optional.of(refusal);
            edit.commands().undo();
        }
        if (failure.isPresent() || edit.commands().isEmpty()) {
            throw new AbortExecutionException();
        }
    }
}

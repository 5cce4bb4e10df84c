package dev.foil.internal.spring.helpers;

import dev.foil.FoilException;
import dev.foil.Html;
import dev.foil.Rendering;
import dev.foil.internal.spring.binding.BoundForm;
import dev.foil.internal.spring.binding.FormBinders;
import dev.foil.internal.spring.binding.FormProperties;
import dev.foil.internal.spring.request.Conversions;
import dev.foil.internal.spring.request.CurrentRequest;
import dev.foil.internal.spring.support.Names;
import dev.foil.internal.support.CallSite;
import dev.foil.spring.helpers.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Reads a form's fields from the outcome of binding or, if nothing was bound, from the form object itself. */
final class Forms {
    private final FormProperties properties;
    private final Messages messages;
    private final CurrentRequest visit;

    /** A form's fields stand together, so the last one is worth keeping. */
    private @Nullable BoundForm last;

    private @Nullable FormName lastName;

    /** The name of a form, and that of its binding's result in the model. */
    private record FormName(String name, String resultKey) {}

    Forms(FormProperties properties, Messages messages, CurrentRequest visit) {
        this.properties = properties;
        this.messages = messages;
        this.visit = visit;
    }

    Field field(String path, Rendering caller) {
        int dot = path.indexOf('.');
        BoundForm form = form(formName(path, dot < 0 ? path.length() : dot), caller);
        BindingResult result = form.result();
        String name = dot < 0 ? "" : path.substring(dot + 1);
        if (name.isEmpty() || name.endsWith("*")) {
            List<? extends ObjectError> errors = switch (name) {
                case "" -> result.getGlobalErrors();
                case "*" -> result.getAllErrors();
                default -> result.getFieldErrors(name);
            };
            return new FormField(caller, name, form.noField(name), texts(errors, caller));
        }
        List<FieldError> errors = mayHaveErrors(result, name) ? result.getFieldErrors(name) : List.of();
        return new FormField(caller, name, form.field(name, errors), texts(errors, caller));
    }

    /** The same strings serve again, since a new one must be hashed for each look-up. */
    private FormName formName(String path, int end) {
        FormName known = lastName;
        if (known == null || known.name().length() != end || !path.startsWith(known.name())) {
            String name = path.substring(0, end);
            known = new FormName(name, BindingResult.MODEL_KEY_PREFIX + name);
            lastName = known;
        }
        return known;
    }

    /** Spring parses the name for each question. One without an index can only match an error of that very name. */
    private static boolean mayHaveErrors(BindingResult result, String name) {
        if (!result.hasErrors()
                || result.getClass() != BeanPropertyBindingResult.class
                || !result.getNestedPath().isEmpty()
                || name.indexOf('[') >= 0) {
            return result.hasErrors();
        }
        for (ObjectError error : result.getAllErrors()) {
            if (error instanceof FieldError rejected && rejected.getField().equals(name)) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // Equal results may have other editors.
    private BoundForm form(FormName name, Rendering caller) {
        BindingResult result = result(name, caller);
        BoundForm form = last;
        if (form == null || form.result() != result) {
            form = new BoundForm(properties, result, Conversions.of(visit), visit);
            last = form;
        }
        return form;
    }

    private BindingResult result(FormName form, Rendering caller) {
        String name = form.name();
        Object argument = ((CallSite) caller).hasArgument(name)
                ? caller.template().raw(name).get()
                : null;
        // A text or a number is no form, and only happens to have the name of one.
        if (argument != null && !(argument instanceof Html) && !BeanUtils.isSimpleValueType(argument.getClass())) {
            return ofArgument(form, argument, caller);
        }
        if (caller.data().get(form.resultKey()) instanceof BindingResult bound) {
            return bound;
        }
        var variable = caller.template().raw(name);
        // A component has no variables from the model, but it has its forms.
        Object target = variable.exists() && argument == null
                ? variable.get()
                : Arguments.plain(caller.data().get(name));
        BindingResult unbuilt = target == null && ((CallSite) caller).hasArgument(name) ? unbuilt(caller) : null;
        if (unbuilt != null) {
            return unbuilt;
        }
        if (target == null) {
            List<String> others = caller.data().keySet().stream()
                    .filter(key -> !key.equals(name))
                    .toList();
            throw new FoilException("field() finds no form object \"" + name + "\". Add it to the model"
                    + Names.hint(name, others) + ".");
        }
        return unbound(name, target);
    }

    /** A component's argument keeps its errors and editors under any name, and no other form takes its place. */
    @SuppressWarnings("ReferenceEquality") // An equal form is not the one that was bound.
    private BindingResult ofArgument(FormName name, Object form, Rendering caller) {
        if (caller.data().get(name.resultKey()) instanceof BindingResult namesake
                && FormBinders.form(namesake, visit.request()) == form) {
            return namesake;
        }
        // One object under two names has two results, and only the one that was bound has errors.
        BindingResult found = null;
        for (Object attribute : caller.data().values()) {
            if (attribute instanceof BindingResult bound
                    && FormBinders.form(bound, visit.request()) == form
                    && (found == null || bound.hasErrors())) {
                found = bound;
            }
        }
        return found == null ? unbound(name.name(), form) : found;
    }

    /** A record that could not be built is null in the model, and so in the argument that a page makes of it. */
    private static @Nullable BindingResult unbuilt(Rendering caller) {
        List<BindingResult> results = caller.data().values().stream()
                .filter(attribute -> attribute instanceof BindingResult result && result.getTarget() == null)
                .map(BindingResult.class::cast)
                .toList();
        return results.size() == 1 ? results.get(0) : null;
    }

    @SuppressWarnings("ReferenceEquality") // A partial may have another form under the same name.
    private BindingResult unbound(String name, Object target) {
        BindingResult known = last == null ? null : last.result();
        return known != null
                        && known.getTarget() == target
                        && known.getObjectName().equals(name)
                ? known
                : new BeanPropertyBindingResult(target, name, false, 0);
    }

    private List<String> texts(List<? extends ObjectError> errors, Rendering caller) {
        if (errors.isEmpty()) {
            return List.of();
        }
        return errors.stream()
                .map(error -> messages.get(error, Arguments.NONE, caller))
                .toList();
    }
}

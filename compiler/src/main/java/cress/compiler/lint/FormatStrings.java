package cress.compiler.lint;

import cress.compiler.ast.Expr;
import cress.compiler.diagnostic.Span;
import cress.compiler.diagnostic.WarningKind;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calls of {@code format} and {@code printf} whose arguments do not fit. The JDK's own formatter judges each specifier. */
final class FormatStrings implements Rule {
    private static final Pattern SPECIFIER =
            Pattern.compile("%(?:(\\d{1,9})\\$)?([-#+ 0,(<]*+)(\\d*+)(\\.\\d++)?([tT]?[a-zA-Z%])?");
    private static final Map<Class<?>, Object> SAMPLES =
            Map.of(String.class, "", Long.class, 1L, Integer.class, 1, Double.class, 1.0, Boolean.class, true);

    @Override
    public void inspect(Inspection form) {
        for (Call call : form.calls()) {
            boolean formats =
                    call.coreName().equals("format") || call.coreName().equals("printf");
            if (formats
                    && !call.args().isEmpty()
                    && form.types.valueOf(call.args().get(0).expr()) instanceof Expr.Constant constant
                    && constant.value() instanceof String format) {
                check(form, format, call.args());
            }
        }
    }

    /** The format is the first of the arguments, so the others count from 1, as specifiers count them. */
    private static void check(Inspection form, String format, List<Call.Argument> args) {
        Span span = args.get(0).span();
        int inOrder = 0;
        int position = 0;
        int needed = 0;
        for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); ) {
            if (!accepts(specifier, null)) {
                warn(form, span, "`" + specifier.group() + "` is no format specifier", "for a percent sign, write %%");
                return;
            }
            if (!specifier.group(5).equals("%") && !specifier.group(5).equals("n")) {
                if (!specifier.group(2).contains("<")) {
                    position = specifier.group(1) != null ? Integer.parseInt(specifier.group(1)) : ++inOrder;
                }
                needed = Math.max(needed, position);
                if (position > 0 && position < args.size()) {
                    checkType(form, specifier, args.get(position));
                }
            }
        }
        if (needed != args.size() - 1) {
            String count = needed + (needed == 1 ? " value" : " values");
            warn(form, span, "this format takes " + count + ", but is given " + (args.size() - 1), null);
        }
    }

    private static void checkType(Inspection form, Matcher specifier, Call.Argument arg) {
        Class<?> type = form.types.of(arg.expr());
        if (type == null) {
            return;
        }
        Object sample =
                form.types.valueOf(arg.expr()) instanceof Expr.Constant constant ? constant.value() : SAMPLES.get(type);
        if (!accepts(specifier, sample)) {
            String problem = "`" + specifier.group() + "` cannot format this, which is " + KnownTypes.describe(type);
            warn(form, arg.span(), problem, "`%s` takes any value");
        }
    }

    /** Every specifier takes nil. A width counts as 1, since a large one would be filled. */
    private static boolean accepts(Matcher specifier, @Nullable Object value) {
        String width = specifier.group(3).isEmpty() ? "" : "1";
        String precision = specifier.group(4) == null ? "" : ".1";
        if (specifier.group(5) == null) {
            return false;
        }
        String alone = "%" + specifier.group(2).replace("<", "") + width + precision + specifier.group(5);
        try {
            return String.format(Locale.ROOT, alone, value) != null;
        } catch (IllegalFormatException refused) {
            return false;
        }
    }

    private static void warn(Inspection form, Span span, String problem, @Nullable String hint) {
        form.warn(WarningKind.BAD_FORMAT, span, problem, hint, null);
    }
}

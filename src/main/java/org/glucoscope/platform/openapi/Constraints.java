package org.glucoscope.platform.openapi;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glucoscope.records.Between;
import org.jspecify.annotations.Nullable;

/** Puts the bounds and the default of a parameter or field into its schema. */
final class Constraints {
    /** A default that depends on something else is written in another way, as in "Default: the subject's". */
    private static final Pattern DEFAULT = Pattern.compile("(?:^| )Default (\\S+)\\.(?: |$)");

    private Constraints() {}

    static void add(Schema<?> schema, @Nullable Between bounds, @Nullable String description) {
        if (bounds != null) {
            schema.setMinimum(plain(bounds.min()));
            schema.setMaximum(Double.isFinite(bounds.max()) ? plain(bounds.max()) : null);
        }
        Matcher stated = DEFAULT.matcher(requireNonNullElse(description, ""));
        if (stated.find()) {
            String value = stated.group(1);
            if (value.matches("\\d+(\\.\\d+)?")
                    && String.valueOf(schema.getType()).matches("number|integer")) {
                schema.setDefault(new BigDecimal(value));
            } else if (value.matches("true|false") && "boolean".equals(schema.getType())) {
                schema.setDefault(Boolean.valueOf(value));
            } else if (schema.getEnum() != null && schema.getEnum().contains(value)) {
                schema.setDefault(value);
            }
        }
    }

    private static BigDecimal plain(double number) {
        return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
}

package colophon.platform.cli;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses values that would pass conversion: an amount that no server could work by, and a misspelt
 * switch, which would count as off.
 */
public final class SettingRanges implements ConfigSourceInterceptor {
  private static final long serialVersionUID = 1L;

  private static final Pattern SWITCH =
      Pattern.compile("colophon\\.(accounts\\.registration|admin\\.reset|fast-paths|.*\\.enabled)");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "colophon\\.(accounts|backup(?!\\.dir)|cache|events|history|import|limits|loans|log|rate-limit|replicas|streams)\\..*");
  private static final Pattern ON_OR_OFF = Pattern.compile("(?i)true|false|yes|no|y|n|on|off|1|0");
  private static final Pattern NEGATIVE = Pattern.compile("(?i)(PT?)?-.*");
  private static final Pattern ZERO = Pattern.compile("(?i)(PT?)?0+[a-z]*");
  private static final Pattern BEYOND_64_BITS = Pattern.compile("(?i)\\d{20,}[a-z]*");
  private static final Set<String> NEVER_ZERO =
      Set.of(
          "colophon.accounts.session-lifetime",
          "colophon.backup.keep",
          "colophon.events.poll-interval",
          "colophon.events.retention",
          "colophon.history.retention",
          "colophon.history.trash-retention",
          "colophon.limits.body",
          "colophon.limits.cost",
          "colophon.limits.depth",
          "colophon.limits.fields",
          "colophon.limits.nesting",
          "colophon.limits.number-digits",
          "colophon.limits.response",
          "colophon.limits.time",
          "colophon.limits.tokens",
          "colophon.limits.workers",
          "colophon.loans.days",
          "colophon.rate-limit.burst",
          "colophon.rate-limit.per-second",
          "colophon.replicas.max-lag",
          "colophon.streams.init-timeout");

  @Override
  public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
    ConfigValue setting = context.proceed(name);
    if (setting != null && setting.getValue() != null && name.startsWith("colophon.")) {
      check(name, setting.getValue().strip());
    }
    return setting;
  }

  static void check(String name, String value) {
    if (SWITCH.matcher(name).matches() && !ON_OR_OFF.matcher(value).matches()) {
      throw refusal(name, value, "must be true or false");
    }
    if (name.equals("colophon.accounts.bcrypt-cost") && !value.matches("[4-9]|[12]\\d|30")) {
      throw refusal(name, value, "must be from 4 to 30");
    }
    if (name.equals("colophon.backup.time") && !value.matches("([01]\\d|2[0-3]):[0-5]\\d")) {
      throw refusal(name, value, "must be a time of day from 00:00 to 23:59");
    }
    if (AMOUNT.matcher(name).matches() && NEGATIVE.matcher(value).matches()) {
      throw refusal(name, value, "must not be negative");
    }
    if (AMOUNT.matcher(name).matches() && BEYOND_64_BITS.matcher(value).matches()) {
      throw refusal(name, value, "must be smaller");
    }
    if (NEVER_ZERO.contains(name) && ZERO.matcher(value).matches()) {
      throw refusal(name, value, "must be more than zero");
    }
  }

  /** The environment variable that gives a setting, which is the name that the docs use. */
  static String variableOf(String setting) {
    return setting.replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
  }

  private static ConfigurationException refusal(String name, String value, String rule) {
    return new ConfigurationException(
        "%s cannot be \"%s\": %s.".formatted(variableOf(name), value, rule));
  }
}

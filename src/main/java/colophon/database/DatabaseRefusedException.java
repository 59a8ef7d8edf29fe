package colophon.database;

import io.quarkus.runtime.configuration.ConfigurationException;

/**
 * A reason not to start that the operator can remove. It carries no cause, because Quarkus prints a
 * root {@link ConfigurationException} as its message alone, without a stack trace.
 */
public final class DatabaseRefusedException extends ConfigurationException {
  private static final long serialVersionUID = 1L;

  DatabaseRefusedException(String message) {
    super(message);
  }
}

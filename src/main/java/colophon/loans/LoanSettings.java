package colophon.loans;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "colophon.loans")
public interface LoanSettings {

  /** How long a loan lasts if it names no date. */
  @WithDefault("21")
  int days();

  /** For how many days after its return a loan still names its borrower. */
  @WithDefault("30")
  int rememberDays();
}

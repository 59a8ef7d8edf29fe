package colophon.catalog.values;

import colophon.platform.text.InvalidValueException;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.Converter;

@ConfigMapping(prefix = "colophon.catalog")
public interface CatalogSettings {
  /** The currency of a price or cost that names none. */
  @WithDefault("USD")
  @WithConverter(CurrencyConverter.class)
  Currency defaultCurrency();

  /** The names of the attributes that anyone may read. Only editors see the others. */
  Optional<List<String>> publicAttributes();

  /** The zone in which days and months begin. */
  @WithDefault("UTC")
  @WithConverter(ZoneConverter.class)
  ZoneId timeZone();

  /** It takes only names, because PostgreSQL reads an offset with the opposite sign. */
  class ZoneConverter implements Converter<ZoneId> {
    @Override
    public ZoneId convert(String name) {
      if (!ZoneId.getAvailableZoneIds().contains(name)
          || !(name.contains("/") || name.equals("UTC"))) {
        throw new IllegalArgumentException("must be UTC or a zone such as Europe/Berlin");
      }
      return ZoneId.of(name);
    }
  }

  /** Applies the rule for a book's currency to the setting. */
  class CurrencyConverter implements Converter<Currency> {
    @Override
    public Currency convert(String code) {
      try {
        return Price.currency(code);
      } catch (InvalidValueException e) {
        // Only to this kind does SmallRye Config add the setting's name.
        throw new IllegalArgumentException(e.reason(), e);
      }
    }
  }
}

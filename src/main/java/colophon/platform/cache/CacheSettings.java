package colophon.platform.cache;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "colophon.cache")
interface CacheSettings {
  /** The heap that remembered responses may take. Zero turns the cache off. */
  @WithDefault("16M")
  MemorySize size();
}

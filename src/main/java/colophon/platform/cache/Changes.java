package colophon.platform.cache;

import java.util.List;

/**
 * What has changed between two readings of the {@link ChangeLog}.
 *
 * @param anything whether any response may be out of date
 * @param ids otherwise, the books and copies whose availability has changed
 */
record Changes(boolean anything, List<Long> ids) {
  static final Changes NONE = new Changes(false, List.of());
  static final Changes ANYTHING = new Changes(true, List.of());
}

/**
 * Rules for the text that people type: what is acceptable, and which spellings mean the same. Knows
 * no feature.
 */
@NullMarked
package colophon.text;

import org.jspecify.annotations.NullMarked;

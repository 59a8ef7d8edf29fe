/** What the formats that consist of records share: reading XML safely, and building drafts. */
@NullMarked
package colophon.formats.records;

import org.jspecify.annotations.NullMarked;

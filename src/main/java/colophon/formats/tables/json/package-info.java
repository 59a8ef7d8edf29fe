/** Reads the objects of JSON and JSON Lines as rows. */
@NullMarked
package colophon.formats.tables.json;

import org.jspecify.annotations.NullMarked;

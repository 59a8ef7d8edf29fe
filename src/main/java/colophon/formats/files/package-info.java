/** Uploaded files as bytes and text: receiving, unpacking and decoding them. */
@NullMarked
package colophon.formats.files;

import org.jspecify.annotations.NullMarked;

/**
 * The routes of the web page, whose scripts are in {@code META-INF/resources}, and the files for
 * crawlers.
 */
@NullMarked
package colophon.page;

import org.jspecify.annotations.NullMarked;

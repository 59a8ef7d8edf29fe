/**
 * The program's entry point: it serves or runs one command, and says in one line why it could not.
 * Only serving starts Quarkus, so a command opens no port and runs no start-up code.
 */
@NullMarked
package colophon.cli;

import org.jspecify.annotations.NullMarked;

/**
 * The program's entry point: it reads the command line, then serves or runs one command. Only
 * serving starts Quarkus, so a command opens no port and runs no start-up code.
 */
@NullMarked
package colophon.cli;

import org.jspecify.annotations.NullMarked;

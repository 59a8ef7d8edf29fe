/**
 * The record of each import: its state, counts and problem lines. They are kept in tables, so every
 * node gives the same answer.
 */
@NullMarked
package colophon.transfer.jobs;

import org.jspecify.annotations.NullMarked;

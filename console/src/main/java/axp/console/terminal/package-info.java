/**
 * OPA0, the operator's terminal: plain streams, or a person at the end of a line, local or remote. Keys are posted to
 * the machine and all else happens in its turn, line editing too, so nothing here needs a lock.
 */
package axp.console.terminal;

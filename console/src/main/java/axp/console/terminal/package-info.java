/** OPA0, the operator's terminal: local, over telnet, or plain streams. */
package axp.console.terminal;

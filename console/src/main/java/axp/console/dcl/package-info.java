/** DCL, the operator's command language. {@link axp.console.dcl.Dcl} reads commands and carries them out. */
package axp.console.dcl;

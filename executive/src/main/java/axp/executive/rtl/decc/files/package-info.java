/** Files by name: their status, directories, links, temporary names, and translation between the two syntaxes. */
package axp.executive.rtl.decc.files;

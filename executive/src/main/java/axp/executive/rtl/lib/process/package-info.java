/** What a program asks of its process and its command interpreter: lines, names, information and subprocesses. */
package axp.executive.rtl.lib.process;

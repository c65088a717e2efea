/** What a program can ask about its machine and its own identity and limits. */
package axp.executive.linux.system;

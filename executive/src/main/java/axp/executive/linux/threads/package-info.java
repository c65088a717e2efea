/** POSIX threads as the C library builds them: clone, futexes, and what happens to both when a thread exits. */
package axp.executive.linux.threads;

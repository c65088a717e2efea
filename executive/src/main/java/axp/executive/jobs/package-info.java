/** Processes that start other processes: who owns whom, what a new one inherits, and who is told when it ends. */
package axp.executive.jobs;

/** The services for logical names and their tables. */
package axp.executive.services.names;

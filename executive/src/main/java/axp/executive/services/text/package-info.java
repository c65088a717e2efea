/** The services that spell and read times, format text and give messages. */
package axp.executive.services.text;

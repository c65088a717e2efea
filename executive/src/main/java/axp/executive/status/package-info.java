/** Condition values: what every service returns, and the messages that go with them. */
package axp.executive.status;

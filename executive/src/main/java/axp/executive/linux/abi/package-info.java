/** The conventions of Alpha Linux that every call shares: numbers, registers, errors and small structures. */
package axp.executive.linux.abi;

/**
 * What a guest's programmer is given: the SDK with the cross compiler that uses it, and the descriptions of the
 * services. All that names a service is made from its declaration.
 */
package axp.console.sdk;

/** What all image formats share: reading the file, saying why it is refused, and symbols. The SDK and the samples are
 * copied out of the jar from here too. */
package axp.images;

/** What all image formats share: reading the file, saying why it is refused, and symbols. */
package axp.images;

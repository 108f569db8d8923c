/* The rules of "the same picture everywhere", checked on any device. Failures go to cmocka. */
#ifndef TESTS_CONFORMANCE_H
#define TESTS_CONFORMANCE_H

/*
 * Draws `scenes` seeded scenes on `device` and on the reference, plainly and with `exact`, using
 * the features that the device declares. A failure names the seed and the first wrong pixel.
 */
void assert_conforms(const char *device, unsigned scenes);

#endif

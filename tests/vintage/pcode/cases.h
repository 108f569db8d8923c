/* Functions that are compiled to p-code, and the machine code that they call. */
#ifndef CASES_H
#define CASES_H

#include <stdint.h>

typedef struct test_case {
    const char *name;
    uint16_t (*run)(uint16_t a, uint16_t b);
} test_case;

/* The last has no name. */
extern const test_case cases[];

uint16_t pcode_byte_first(uint8_t a, uint16_t b, uint8_t c, uint16_t d, uint8_t e);
uint8_t pcode_byte_second(uint16_t a, uint8_t b, uint16_t c);

uint16_t native_byte_first(uint8_t a, uint16_t b, uint8_t c, uint16_t d, uint8_t e);
uint8_t native_byte_second(uint16_t a, uint8_t b, uint16_t c);
void native_store(uint16_t *place, uint16_t value);

#endif

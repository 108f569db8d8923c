/* From the bytes of a file to letters. */
#include "text.h"

#define END_MARK 0x1A
#define BYTE_ORDER_MARK 0xFEFF
#define REPLACEMENT 0xFFFD

typedef enum encoding {
    EIGHT_BIT,
    UTF16_LITTLE,
    UTF16_BIG
} encoding;

/* A program starts with ASCII, so UTF-16 shows even without its mark. */
static encoding detect(const uint8_t *bytes, size_t size)
{
    if (size < 2)
        return EIGHT_BIT;
    if ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] != 0 && bytes[1] == 0))
        return UTF16_LITTLE;
    if ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (bytes[0] == 0 && bytes[1] != 0))
        return UTF16_BIG;
    return EIGHT_BIT;
}

/* Windows puts punctuation where Latin-1 has control codes. */
static letter from_latin1(uint8_t byte)
{
    switch (byte) {
    case 0x80:
        return 0x20AC;
    case 0x84:
        return 0x201E;
    case 0x91:
    case 0x92:
        return (letter)(0x2018 + byte - 0x91);
    case 0x93:
    case 0x94:
        return (letter)(0x201C + byte - 0x93);
    case 0x96:
    case 0x97:
        return (letter)(0x2013 + byte - 0x96);
    default:
        return byte;
    }
}

/* What is not well-formed UTF-8 is Latin-1. Returns the bytes taken. */
static size_t take_eight_bit(const uint8_t *bytes, size_t size, letter *code)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    size_t length = bytes[0] >= 0xF0 ? 4 : bytes[0] >= 0xE0 ? 3 : 2;
    uint32_t value = bytes[0] & (0x7FU >> length);

    *code = from_latin1(bytes[0]);
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4 || length > size)
        return 1;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    if (value < smallest[length])
        return 1;
    *code = value > UINT16_MAX ? REPLACEMENT : (letter)value;
    return length;
}

static size_t take_utf16(const uint8_t *bytes, size_t size, encoding order, letter *code)
{
    if (size < 2) {
        *code = END_MARK;
        return size;
    }
    *code = (letter)(order == UTF16_BIG ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0]);
    return (*code & 0xFC00) == 0xD800 && size >= 4 ? 4 : 2;
}

size_t vtgi_basic_decode(const uint8_t *bytes, size_t size, letter *letters)
{
    encoding form = detect(bytes, size);
    size_t count = 0;
    letter previous = 0;

    for (size_t at = 0; at < size;) {
        letter code;
        at += form == EIGHT_BIT ? take_eight_bit(bytes + at, size - at, &code)
                                : take_utf16(bytes + at, size - at, form, &code);
        if (code == END_MARK)
            break;
        if (code == 0) /* the padding of disk blocks and paper tape */
            continue;
        if ((code & 0xF800) == 0xD800)
            code = REPLACEMENT;
        if (!(code == '\n' && previous == '\r') && !(code == BYTE_ORDER_MARK && count == 0))
            letters[count++] = code == '\r' ? '\n' : code;
        previous = code;
    }
    return count;
}

size_t vtgi_basic_encode(letter code, char *bytes)
{
    if (code < 0x80) {
        bytes[0] = (char)code;
        return 1;
    }
    if (code < 0x800) {
        bytes[0] = (char)(0xC0 | code >> 6);
        bytes[1] = (char)(0x80 | (code & 0x3F));
        return 2;
    }
    bytes[0] = (char)(0xE0 | code >> 12);
    bytes[1] = (char)(0x80 | (code >> 6 & 0x3F));
    bytes[2] = (char)(0x80 | (code & 0x3F));
    return 3;
}

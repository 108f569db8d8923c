#define DRAWN 0
#include "vectors.c" /* NOLINT(bugprone-suspicious-include): the same program, less the drawing */

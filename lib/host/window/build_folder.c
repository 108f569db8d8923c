/*
 * A program that links the static library of a build folder may lie anywhere, and must still find
 * the viewer there. So this file is compiled once for that library and once for all others.
 */
#include "build_folder.h"

#include <stddef.h>

#ifndef VTGI_BUILD_FOLDER
#define VTGI_BUILD_FOLDER NULL
#endif

const char *vtgi_build_folder(void)
{
    return VTGI_BUILD_FOLDER;
}

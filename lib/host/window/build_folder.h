#ifndef VTGI_BUILD_FOLDER_H
#define VTGI_BUILD_FOLDER_H

/* The folder in which this library was built, or NULL in one that is to be installed. */
const char *vtgi_build_folder(void);

#endif

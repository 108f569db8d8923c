/* The BDOS functions in use, all of CP/M 2.2. */
#ifndef VTGI_BDOS_H
#define VTGI_BDOS_H

#define BDOS_PUNCH 4
#define BDOS_DIRECT_CONSOLE 6
#define BDOS_PRINT_STRING 9
#define BDOS_OPEN_FILE 15
#define BDOS_READ_RECORD 20

#define BDOS_CONSOLE_INPUT 0xFF

#endif

/*
 * Input and output under CP/M, in place of SDCC's header. A program links only what it calls.
 *
 * In text mode a line ends with CR LF on the disk, and 1Ah ends the file. CP/M counts records of
 * 128 bytes, so a binary file reads back with 1Ah up to the next multiple.
 */
#ifndef VINTGFX_CPM_STDIO_H
#define VINTGFX_CPM_STDIO_H

#include <stdarg.h>
#include <stddef.h>
#include <vintgfx/types.h>

#define EOF (-1)
#define BUFSIZ 128
#define FOPEN_MAX 7 /* the three of the console included */
#define FILENAME_MAX 15
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

typedef struct vtgi_stream FILE;

extern FILE vtgi_console_input, vtgi_console_output;
#define stdin (&vtgi_console_input)
#define stdout (&vtgi_console_output)
#define stderr (&vtgi_console_output)

int printf(const char *format, ...) VTGX_CALL;
int fprintf(FILE *stream, const char *format, ...) VTGX_CALL;
int sprintf(char *text, const char *format, ...) VTGX_CALL;
int snprintf(char *text, size_t size, const char *format, ...) VTGX_CALL;
int vprintf(const char *format, va_list arguments) VTGX_CALL;
int vfprintf(FILE *stream, const char *format, va_list arguments) VTGX_CALL;
int vsprintf(char *text, const char *format, va_list arguments) VTGX_CALL;
int vsnprintf(char *text, size_t size, const char *format, va_list arguments) VTGX_CALL;

int getchar(void) VTGX_CALL;
int putchar(int character) VTGX_CALL;
int puts(const char *text) VTGX_CALL;
void perror(const char *text) VTGX_CALL;

/* A name is [DRIVE:]NAME[.TYPE], with up to 8 and 3 characters. */
FILE *fopen(const char *name, const char *mode) VTGX_CALL;
int fclose(FILE *stream) VTGX_CALL;
int fflush(FILE *stream) VTGX_CALL;
int remove(const char *name) VTGX_CALL;
int rename(const char *old_name, const char *new_name) VTGX_CALL;

int fgetc(FILE *stream) VTGX_CALL;
int ungetc(int character, FILE *stream) VTGX_CALL;
char *fgets(char *text, int size, FILE *stream) VTGX_CALL;
size_t fread(void *data, size_t size, size_t count, FILE *stream) VTGX_CALL;
int fputc(int character, FILE *stream) VTGX_CALL;
int fputs(const char *text, FILE *stream) VTGX_CALL;
size_t fwrite(const void *data, size_t size, size_t count, FILE *stream) VTGX_CALL;
#define getc fgetc
#define putc fputc

int fseek(FILE *stream, long offset, int origin) VTGX_CALL;
long ftell(FILE *stream) VTGX_CALL;
void rewind(FILE *stream) VTGX_CALL;

int feof(FILE *stream) VTGX_CALL;
int ferror(FILE *stream) VTGX_CALL;
void clearerr(FILE *stream) VTGX_CALL;

#endif

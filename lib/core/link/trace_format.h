/*
 * The binary form of a port trace, version 1. docs/formats.md describes both forms.
 *
 * The header is the four bytes of the magic, the version, and the device with its options in
 * ASCII, ended by a zero byte. Records follow, each known by its first byte:
 *
 *     00h-3Fh value          write to base + n, where n is the first byte's low six bits
 *     40h-7Fh value          repeat the last poll, then write to base + n
 *     80h-BFh value          read base + n; `value` is what came back
 *     C0h n mask wanted      poll base + n until (value & mask) == wanted
 *     C1h                    repeat the last poll
 *     C2h low high           set the base, which starts as 0
 *     FFh                    the end; whatever follows is padding
 *
 * The base is a multiple of 40h and n is below 40h, so a player may OR them. The last poll keeps
 * its address when the base changes, and is never repeated before there is one.
 */
#ifndef VTGI_TRACE_FORMAT_H
#define VTGI_TRACE_FORMAT_H

#define VTGI_TRACE_VERSION 1

/* As numbers, because cc65 translates strings to PETSCII: 89h, then "VGT". */
#define VTGI_TRACE_MAGIC 0x89, 0x56, 0x47, 0x54
#define VTGI_TRACE_MAGIC_SIZE 4

/* The device's text, its zero byte included, is never longer. */
#define VTGI_TRACE_DEVICE_SIZE 256

#define VTGI_TRACE_KIND_MASK 0xC0
#define VTGI_TRACE_OFFSET_MASK 0x3F

#define VTGI_TRACE_WRITE 0x00
#define VTGI_TRACE_POLL_WRITE 0x40
#define VTGI_TRACE_READ 0x80
#define VTGI_TRACE_POLL 0xC0
#define VTGI_TRACE_POLL_AGAIN 0xC1
#define VTGI_TRACE_BASE 0xC2
#define VTGI_TRACE_END 0xFF

#endif

"""vintgfx-cc: builds a C program for a board in a CP/M computer or a CBM 8032."""

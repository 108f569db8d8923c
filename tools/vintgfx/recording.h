/* The options --animate and --all-pages, which record more than one picture of a run. */
#ifndef RECORDING_H
#define RECORDING_H

#include <stdio.h>
#include <vintgfx/pages.h>

#include "command.h"

typedef struct recording {
    const request *wanted;
    int pages;
    FILE *spool; /* for each page its size, then its PNG */
    int status;  /* of keeping them */
} recording;

bool records_pages(const request *wanted);

/* Refuses options that do not go together, and files that cannot be written. */
int check_recording(const request *wanted);

/* Before drawing or feeding. The context or model keeps the animation's errors. */
void record_context(recording *r, const request *wanted, vtgx *g);
void record_model(recording *r, const request *wanted, vtgx_model *model);

/* Writes the numbered pages, once nothing else can fail. */
int write_pages(const recording *r);
void release_recording(recording *r);

#endif

#ifndef VTGI_CPM_WAIT_H
#define VTGI_CPM_WAIT_H

/* Counts for so long at 4 MHz. */
void vtgi_cpm_wait(unsigned milliseconds);

#endif

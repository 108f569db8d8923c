/*
 * A link carries a driver's port accesses or bytes to a board, a file or a model.
 *
 * A link that fails sets `status` and `cause` and from then on returns at once from every call,
 * so drivers need no error checks and a dead board costs one timeout. The core reports the failure.
 * A link starts zeroed. To give it state of its own, make it the first member of a larger struct.
 */
#ifndef VINTGFX_LINK_H
#define VINTGFX_LINK_H

#include <vintgfx/types.h>

struct vtgx_link {
    /* Port-driven boards need these three. */
    void VTGX_API (*write)(vtgx_link *link, unsigned address, uint8_t value) VTGX_CALL;
    uint8_t VTGX_API (*read)(vtgx_link *link, unsigned address) VTGX_CALL;
    /* Reads until (value & mask) == wanted, or fails with VTGX_ERROR_TIMEOUT. */
    void VTGX_API (*poll)(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
        VTGX_CALL;

    /* Terminals need this one. */
    void VTGX_API (*send)(vtgx_link *link, uint8_t byte) VTGX_CALL;

    /* The rest may be NULL. */

    /* Sends what is pending, then returns the next byte, or -1 if none comes in time. */
    int VTGX_API (*receive)(vtgx_link *link, unsigned milliseconds) VTGX_CALL;
    /* Sends what is pending, then waits. Returns 0 if it cannot, as in a file: the driver pads. */
    int VTGX_API (*pause)(vtgx_link *link, unsigned milliseconds) VTGX_CALL;
    void VTGX_API (*flush)(vtgx_link *link) VTGX_CALL;

    const char *cause; /* NULL, or the failure in words */
    uint8_t status;    /* a vtgx_status */
    void *reserved[2]; /* NULL */
};

#endif

/* The hooks of every lean form. */
#include "ef9365/chip.h"

const vtgx_driver vtgi_ef_lean_driver = {VTGX_DRIVER_VERSION, vtgi_ef_clear,      vtgi_ef_point,
                                         NULL /* box */,      vtgi_ef_solid_line, NULL /* flush */,
                                         vtgi_ef_close,       vtgi_ef_path};

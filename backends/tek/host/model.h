#ifndef VTGI_TEK_MODEL_H
#define VTGI_TEK_MODEL_H

#include "host/open/backend.h"

/* They differ only in the size of the pixels in which the crosshair is placed. */
extern const vtgi_model_type vtgi_tek4010_model, vtgi_tek4014_model;

#endif

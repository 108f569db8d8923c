/* The devices, filters and options that this build has. */
#ifndef VTGI_DEVICES_H
#define VTGI_DEVICES_H

#include "host/open/filter.h"

#define VTGI_MAX_FILTERS 4

/* NULL past the last. */
const vtgi_device *vtgi_device_at(int index);
const vtgi_device *vtgi_registered_device(int index);
const vtgi_filter *vtgi_filter_at(int index);

/* A device's own options come first, then the common ones. False past the last. */
bool vtgi_option_at(const vtgi_device *device, int index, vtgi_option *option);
int vtgi_own_option_count(const vtgi_device *device);

#endif

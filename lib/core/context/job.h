/* Drivers use jobs too. */
#include "core/driver/job.h"

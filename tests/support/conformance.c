#include "trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/host.h>

enum {
    WARNINGS_SHOWN = 3
};

typedef struct named_device {
    const char *name;
    unsigned warnings;
} named_device;

static unsigned from_environment(const char *name, unsigned fallback)
{
    const char *text = getenv(name);
    return text ? (unsigned)strtoul(text, NULL, 10) : fallback;
}

static void run(const conformance_subject *subject, void (*check)(trial *), bool exact,
                unsigned seed)
{
    trial t;
    trial_open(&t, subject, exact, seed);
    check(&t);
    trial_close(&t);
}

void assert_subject_conforms(const conformance_subject *subject, unsigned scenes)
{
    unsigned first = from_environment("CONFORMANCE_SEED", 1);
    unsigned last =
        from_environment("CONFORMANCE_SEED", from_environment("CONFORMANCE_SCENES", scenes));
    for (unsigned seed = first; seed <= last; seed++) {
        run(subject, check_drawing, false, seed);
        run(subject, check_drawing, true, seed);
    }
    run(subject, check_features, false, last);
}

static void note_warning(void *user, const char *line)
{
    named_device *device = user;
    if (device->warnings++ < WARNINGS_SHOWN)
        fprintf(stderr, "%s: %s\n", device->name, line);
}

static vtgx *open_by_name(void *user, bool exact)
{
    named_device *device = user;
    const char *option = strchr(device->name, ':') ? ",exact" : ":exact";
    char name[200];
    snprintf(name, sizeof name, "%s%s", device->name,
             exact && !strstr(device->name, "exact") ? option : "");
    vtgx *g = vtgx_open(name, NULL);
    vtgx_model *model = vtgx_get_model(g);
    if (model) {
        device->warnings = (unsigned)vtgx_model_get_stats(model)->warnings;
        vtgx_model_on_warning(model, note_warning, device);
    }
    return g;
}

static const vtgx_image *screen_by_name(void *user, vtgx *g)
{
    (void)user;
    return vtgx_get_screen(g);
}

static unsigned warnings_by_name(void *user, vtgx *g)
{
    const named_device *device = user;
    (void)g;
    return device->warnings;
}

void assert_conforms(const char *device, unsigned scenes)
{
    named_device named = {device, 0};
    const conformance_subject subject = {device, open_by_name, screen_by_name, warnings_by_name,
                                         &named};
    assert_subject_conforms(&subject, scenes);
}

/* Seeded scenes through driver and model against the reference, in every mode of both cards. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "support/conformance.h"

enum {
    SCENES = 6
};

static void conforms(void **state)
{
    assert_conforms(*state, SCENES);
}

#define DEVICE(name)                                                                               \
    {                                                                                              \
        name, conforms, NULL, NULL, (char[])                                                       \
        {                                                                                          \
            name                                                                                   \
        }                                                                                          \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        DEVICE("grip4"),
        DEVICE("grip4:interlace"),
        DEVICE("grip4:color"),
        DEVICE("grip4:interlace,color"),
        DEVICE("grip4:cards=2"),
        DEVICE("grip5"),
        DEVICE("grip5:interlace"),
        DEVICE("grip5:color"),
        DEVICE("grip5:interlace,color,tall"),
        DEVICE("grip5:cards=2,tall"),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}

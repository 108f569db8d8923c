#include <vintgfx/driver.h>

const char *vtgx_feature_name(vtgx_feature feature)
{
    static const char *const names[] = {"line",
                                        "dash",
                                        "rectangle",
                                        "arc",
                                        "filled rectangle",
                                        "filled polygon",
                                        "pattern",
                                        "board font",
                                        "block",
                                        "replace",
                                        "flood",
                                        "cursor",
                                        "erase",
                                        "invert",
                                        "readback",
                                        "colour",
                                        "palette",
                                        "show",
                                        "pages",
                                        "zoom",
                                        "pan",
                                        "split screen",
                                        "locator",
                                        "keys"};

    return (unsigned)feature <= VTGX_FEATURE_KEYS ? names[feature] : NULL;
}

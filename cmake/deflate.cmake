# Finds libdeflate, which not every system gives a CMake package. The installed package includes this
# file too, so that it holds no path of the machine that built it.
find_path(DEFLATE_INCLUDE_DIR libdeflate.h)
find_library(DEFLATE_LIBRARY deflate)
if(DEFLATE_INCLUDE_DIR AND DEFLATE_LIBRARY AND NOT TARGET vintgfx::deflate)
    add_library(vintgfx::deflate UNKNOWN IMPORTED)
    set_target_properties(vintgfx::deflate PROPERTIES
        IMPORTED_LOCATION ${DEFLATE_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${DEFLATE_INCLUDE_DIR})
endif()

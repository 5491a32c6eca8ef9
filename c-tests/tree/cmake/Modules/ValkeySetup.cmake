# The swap comes in through this module, which must still work.
include(ProcessorCount)
ProcessorCount(processors)

add_compile_options(-Wall -Wextra -Werror -DUSE_JEMALLOC -include "${CMAKE_SOURCE_DIR}/host.h")
include_directories(deps)
link_libraries(m)

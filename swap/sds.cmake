# Links Valkey's programs against sds-rs. `sds-swap on` has the tree's CMake build read this.

include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.19)
  message(FATAL_ERROR "sds-rs: swapping this build needs CMake 3.19. Use make, or `sds-swap off`")
endif()

function(sds_rs_swap_programs)
  set(swap "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/sds-swap")
  set(out "${CMAKE_BINARY_DIR}/sds-rs")

  get_target_property(directory valkey-server SOURCE_DIR)
  get_directory_property(flags DIRECTORY "${directory}" DEFINITION CMAKE_C_FLAGS)
  separate_arguments(flags UNIX_COMMAND "${flags}")
  get_directory_property(inherited DIRECTORY "${directory}" COMPILE_DEFINITIONS)
  get_target_property(own valkey-server COMPILE_DEFINITIONS)
  foreach(definition IN LISTS inherited own)
    list(APPEND flags "-D${definition}")
  endforeach()

  # Once now, to learn the sources, and again at every build, so that an edit is never missed.
  set(prepare "${swap}" prepare "${CMAKE_SOURCE_DIR}" "${out}" ${flags})
  execute_process(COMMAND ${prepare} OUTPUT_VARIABLE written OUTPUT_STRIP_TRAILING_WHITESPACE
    COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" ";" written "${written}")
  list(APPEND written "${out}/server/library.o" "${out}/client/library.o")
  add_custom_target(sds-rs-prepare COMMAND ${prepare} > "${out}/sources.txt"
    BYPRODUCTS ${written} VERBATIM)

  foreach(program valkey-server valkey-cli valkey-benchmark)
    if(NOT TARGET ${program})
      continue()
    endif()
    get_target_property(sources ${program} SOURCES)
    if(NOT sources MATCHES "(^|[/;])sds\\.c(;|$)")
      continue()
    endif()
    set(ours ${written})
    if(program STREQUAL valkey-server)
      list(FILTER ours INCLUDE REGEX "/server/[^/]*$")
    else()
      list(FILTER ours INCLUDE REGEX "/client/[^/]*$")
    endif()
    list(FILTER sources EXCLUDE REGEX "(^|/src/)(sds|util|object|t_zset|zmalloc|release)\\.c$")
    set_property(TARGET ${program} PROPERTY SOURCES ${sources} ${ours})
    target_compile_options(${program} PRIVATE "-iquote${CMAKE_SOURCE_DIR}/src")
    add_dependencies(${program} sds-rs-prepare)
  endforeach()

  add_custom_target(sds-rs-check ALL COMMAND "${swap}" status "$<TARGET_FILE:valkey-server>" VERBATIM)
  add_dependencies(sds-rs-check valkey-server)
endfunction()

# The targets do not exist yet.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL sds_rs_swap_programs)

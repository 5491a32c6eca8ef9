# Links Valkey's programs against sds-rs. `sds-swap on` has the tree's CMake build read this.

include_guard(GLOBAL)
if(CMAKE_VERSION VERSION_LESS 3.19)
  message(FATAL_ERROR "sds-rs: swapping this build needs CMake 3.19. Use make, or `sds-swap off`")
endif()

function(sds_rs_swap_programs)
  set(data "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  set(swap "${data}/sds-swap")
  file(GLOB data_files CONFIGURE_DEPENDS "${data}/*" "${CMAKE_SOURCE_DIR}/sds-swap.tx[t]")

  foreach(program valkey-server valkey-cli valkey-benchmark)
    if(NOT TARGET ${program})
      continue()
    endif()
    # The swap gets each compile and link as it is, and runs it.
    foreach(rule RULE_LAUNCH_COMPILE RULE_LAUNCH_LINK)
      set_property(TARGET ${program} PROPERTY ${rule}
        "\"${swap}\" run \"${CMAKE_SOURCE_DIR}\" \"${CMAKE_BINARY_DIR}/sds-rs\"")
    endforeach()
    # A change of flags has what was built without the swap built again.
    target_compile_definitions(${program} PRIVATE SDS_RS_SWAP)
    set_property(TARGET ${program} APPEND PROPERTY LINK_DEPENDS ${data_files})
  endforeach()

  add_custom_target(sds-rs-check ALL COMMAND "${swap}" check "$<TARGET_FILE:valkey-server>" VERBATIM)
  add_dependencies(sds-rs-check valkey-server)
endfunction()

# The targets do not exist yet.
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL sds_rs_swap_programs)

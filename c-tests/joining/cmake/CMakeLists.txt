cmake_minimum_required(VERSION 3.20)
project(hello C)

include(FetchContent)
FetchContent_Declare(sds GIT_REPOSITORY "${SDS_URL}" GIT_TAG main)
FetchContent_MakeAvailable(sds)

add_executable(hello hello.c)
target_link_libraries(hello PRIVATE sds::sds)

add_executable(hello_static hello.c)
target_link_libraries(hello_static PRIVATE sds::static)

install(TARGETS hello)

cmake_minimum_required(VERSION 3.13)
project(demo C)

find_package(sds 1.0 REQUIRED)

add_executable(demo ../demo.c)
target_link_libraries(demo PRIVATE sds::sds)

add_executable(demo_static ../demo.c)
target_link_libraries(demo_static PRIVATE sds::static)

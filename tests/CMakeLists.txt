find_package(doctest REQUIRED)
find_package(rapidcheck REQUIRED)

trackcheck_library(test_code OBJECT)
target_link_libraries(test_code PUBLIC cli doctest::doctest rapidcheck nlohmann_json::nlohmann_json PkgConfig::zip)
target_compile_definitions(test_code PRIVATE TRACKCHECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(test_code PRIVATE <doctest/doctest.h> <nlohmann/json.hpp>)
# Tests are quicker to compile and run unoptimised than to optimise.
target_compile_options(test_code PRIVATE -O0)

add_executable(trackcheck_tests main.cpp)
target_link_libraries(trackcheck_tests PRIVATE test_code)
target_compile_options(trackcheck_tests PRIVATE -O0)

add_executable(trackcheck_bench bench/main.cpp support/generated_network.cpp)
target_link_libraries(trackcheck_bench PRIVATE cli nlohmann_json::nlohmann_json)
add_executable(load_yaml bench/load_yaml/main.cpp)
target_link_libraries(load_yaml PRIVATE yaml-cpp)

# Built always, so that the compiler and the linter see it.
add_library(fuzz_entry OBJECT fuzz/main.cpp)
target_link_libraries(fuzz_entry PRIVATE checks)
if(TRACKCHECK_FUZZ)
  add_executable(trackcheck_fuzz support/fuzz_targets.cpp)
  target_link_libraries(trackcheck_fuzz PRIVATE fuzz_entry checks PkgConfig::zip -fsanitize=fuzzer)
endif()

# One CTest entry for each file of tests.
file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(suite IN LISTS suites)
  string(REPLACE "_test.cpp" "" name ${suite})
  add_test(NAME ${name} COMMAND trackcheck_tests --source-file=*/${suite} --test-suite-exclude=public_layouts)
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "test cases: +0 \\|")
endforeach()
# A case that needs the public layouts, in a file of cases that do not, is tagged so that its skipping shows.
add_test(NAME public_layouts_tagged COMMAND trackcheck_tests --test-suite=public_layouts)
set_tests_properties(public_layouts_tagged PROPERTIES SKIP_REGULAR_EXPRESSION "test cases: +0 \\|")

# Debian's own interpreter is the one that sees Debian's Python packages.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME schema COMMAND ${SYSTEM_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/schema_test.py)
foreach(name formats limits manual mends package random_crossings random_sites released reports sarif_schema slips
             tables workbooks zpw)
  add_test(NAME ${name} COMMAND ${SYSTEM_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py $<TARGET_FILE:trackcheck>)
endforeach()
# Pango keeps its fonts until exit.
set_tests_properties(formats manual released PROPERTIES ENVIRONMENT ASAN_OPTIONS=detect_leaks=0)
set_tests_properties(package slips PROPERTIES ENVIRONMENT TRACKCHECK_SANITIZED=$<BOOL:${TRACKCHECK_SANITIZE}>)
set_tests_properties(package sarif_schema zpw PROPERTIES SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
set_tests_properties(schema manual package PROPERTIES DEPENDS docs) # which may rewrite what they read

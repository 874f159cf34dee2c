cmake_minimum_required(VERSION 3.25)
project(trackcheck VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

option(CMAKE_UNITY_BUILD "Compile each folder as one file: quicker from clean, slower after one edit" ON)
option(TRACKCHECK_WERROR "Treat warnings as errors" OFF)
option(TRACKCHECK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(TRACKCHECK_TESTS "Build the tests" OFF)
option(TRACKCHECK_FUZZ "Build the fuzzer, with Clang" OFF)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion)
# A switch with no default is how code says that it has dealt with every kind of object.
add_compile_options(-Werror=switch)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 raises it falsely inside std::string
endif()
if(CMAKE_UNITY_BUILD)
  add_compile_options(-Wno-shadow) # one file's names would shadow the next one's
endif()
if(TRACKCHECK_WERROR)
  add_compile_options(-Werror)
endif()
if(TRACKCHECK_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(TRACKCHECK_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link -O1 -w -Wno-enum-constexpr-conversion)
endif()

find_package(Boost 1.74 REQUIRED CONFIG)
add_compile_definitions(BOOST_ALLOW_DEPRECATED_HEADERS) # Boost.Geometry 1.74 includes some itself
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_library(KLU_LIBRARY klu REQUIRED)
find_path(KLU_HEADERS klu.h PATH_SUFFIXES suitesparse REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(glib REQUIRED IMPORTED_TARGET glib-2.0)
pkg_check_modules(zip REQUIRED IMPORTED_TARGET libzip)
find_library(XLSX_LIBRARY xlsxwriter REQUIRED)
pkg_check_modules(drawing REQUIRED IMPORTED_TARGET cairo-pdf dxflib libgvc pangocairo)

# A target made of every source in the calling folder and below. All share one precompiled header.
function(trackcheck_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${name} ${ARGN} ${sources})
  set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_precompile_headers(${name} PRIVATE <algorithm> <filesystem> <functional> <map> <memory> <optional> <queue>
                            <ranges> <set> <span> <string> <unordered_map> <unordered_set> <variant> <vector>
                            <fmt/format.h>)
endfunction()

# Builds each YAML file under a folder into a target, as a function that gives their texts by path.
function(trackcheck_embed target function header folder)
  set(folder ${PROJECT_SOURCE_DIR}/${folder})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${folder} ${folder}/*.yaml ${folder}/*.yml)
  set(entries "")
  foreach(file IN LISTS files)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${file})
    file(READ ${folder}/${file} text)
    string(APPEND entries "{\"${file}\", R\"text(${text})text\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${function}.cpp @ONLY CONTENT [[
#include "@header@"

const trackcheck::EmbeddedFiles& trackcheck::@function@() {
  static const EmbeddedFiles files{@entries@};
  return files;
}
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
endfunction()

add_subdirectory(model)
add_subdirectory(checks)
add_subdirectory(cli)
if(TRACKCHECK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS trackcheck)
install(DIRECTORY rules schemas DESTINATION ${data}/trackcheck)
install(DIRECTORY docs examples schemas TYPE DOC PATTERN trackcheck.1 EXCLUDE)
install(FILES README.md TYPE DOC)
install(FILES ${PROJECT_BINARY_DIR}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME trackcheck)
install(FILES ${PROJECT_BINARY_DIR}/completion.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _trackcheck)
install(FILES ${PROJECT_BINARY_DIR}/trackcheck.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS docs/trackcheck.1)
file(ARCHIVE_CREATE OUTPUT ${PROJECT_BINARY_DIR}/trackcheck.1.gz PATHS ${PROJECT_SOURCE_DIR}/docs/trackcheck.1 FORMAT raw
     COMPRESSION GZip)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The trackcheck project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "checker for railway train detection designs")
set(CPACK_PACKAGE_DESCRIPTION "Checks designs against the 2025 draft of AS 7715, and draws bonding plans.
It is an aid to review, not a safety approval.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-liberation)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS git)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS ngspice)
include(CPack)

# The packs are data, built into the program so that it runs from any folder.
file(GLOB_RECURSE packs CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/rules ${PROJECT_SOURCE_DIR}/rules/*.yaml)
set(entries "")
foreach(pack IN LISTS packs)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rules/${pack})
  file(READ ${PROJECT_SOURCE_DIR}/rules/${pack} text)
  string(REGEX REPLACE "\\.yaml$" "" name ${pack})
  string(APPEND entries "{\"${name}\", R\"pack(${text})pack\"},\n")
endforeach()
file(CONFIGURE OUTPUT built_in_files.inc CONTENT "@entries@" @ONLY)

trackcheck_library(checks STATIC)
target_include_directories(checks PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(checks PUBLIC model PRIVATE Eigen3::Eigen)

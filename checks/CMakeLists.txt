# The packs are data, built into the program so that it runs from any folder.
trackcheck_embed(built_in_files.inc rules)

trackcheck_library(checks STATIC)
target_include_directories(checks PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(checks PUBLIC model PRIVATE Eigen3::Eigen PkgConfig::glib)

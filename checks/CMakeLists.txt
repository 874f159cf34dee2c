trackcheck_library(checks STATIC)
# The packs are data, built into the program so that it runs from any folder.
trackcheck_embed(checks built_in_files checks/packs/built_in.hpp rules)
target_link_libraries(checks PUBLIC model PRIVATE ${KLU_LIBRARY} PkgConfig::glib)
target_include_directories(checks SYSTEM PRIVATE ${KLU_HEADERS})

trackcheck_library(model STATIC)
target_link_libraries(model PUBLIC fmt::fmt Boost::headers PRIVATE yaml-cpp pugixml::pugixml ${CSV_LIBRARY}
                      PkgConfig::glib nlohmann_json::nlohmann_json Threads::Threads PkgConfig::zip)

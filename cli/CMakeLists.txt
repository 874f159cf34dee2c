trackcheck_library(cli STATIC)
target_link_libraries(cli PUBLIC checks PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json pugixml::pugixml
                      PkgConfig::drawing ${XLSX_LIBRARY})
set_source_files_properties(app.cpp PROPERTIES COMPILE_DEFINITIONS TRACKCHECK_VERSION="${PROJECT_VERSION}")

add_executable(trackcheck main.cpp)
target_link_libraries(trackcheck PRIVATE cli)

#include "cli/commands/opened.hpp"
#include "cli/commands/output_file.hpp"
#include "cli/report/json.hpp"
#include "model/design/collections.hpp"
#include "model/design/writer.hpp"
#include "model/source/text.hpp"

namespace trackcheck {

Exit run_import(const Options& options, const Console& console) {
  const Opened opened(options.file, options, console);
  if (!opened.network) return Exit::unusable;
  const std::string text = write_design(opened.design);
  const bool to_file = !options.output.empty() && options.output != "-";
  if (to_file && write_output(options.output, text, opened.input.sources, console) != Exit::sound)
    return Exit::unusable;

  if (options.json()) {
    console.out.stream << import_json(opened.design, opened.input, to_file ? std::string() : text);
  } else if (to_file) {
    std::vector<std::string> counts;
    for (const CollectionInfo& info : collections()) {
      const std::size_t size = opened.design.collection(info.kind).size();
      if (size > 0) counts.push_back(count_of(size, info.noun));
    }
    console.out.stream << fmt::format("Wrote {}: {}.\n", printable(options.output),
                                      list_in_words(counts, "and", counts.size()));
  } else {
    console.out.stream << text;
  }
  return Exit::sound;
}

}  // namespace trackcheck

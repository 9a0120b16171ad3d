#include "host/project/screens.hpp"

#include <algorithm>
#include <map>

#include "host/base/names.hpp"
#include "host/catalogue/placeholders.hpp"
#include "host/project/markup.hpp"

namespace lcdglyph::detail {
namespace {

std::string sample_row(const Phrase& row, const NameLookup& lookup) {
  const std::string sample = looks_like_format(row.text) ? with_sample_values(row.text) : row.text;
  check_phrase_size(sample.size(), row.place);
  return expand_names(sample, lookup).text;
}

/// What a screen may name.
class Parts {
 public:
  explicit Parts(const LanguageBuild& build) {
    for (const CheckedItem& item : build.items) {
      const CheckedItem*& known = parts_[item.name];
      // A string wins over an icon of its name, since it can hold the icon.
      if (known == nullptr || (known->kind == item.kind && known->width < item.width))
        known = &item;
    }
  }

  const CheckedItem& named(std::string_view name, const Place& place) const {
    if (const auto part = parts_.find(name); part != parts_.end()) return *part->second;
    std::vector<std::string> names;
    for (const auto& [each, item] : parts_) names.emplace_back(each);
    throw Error(place, unknown_name("string or icon", name, names));
  }

 private:
  std::map<std::string_view, const CheckedItem*> parts_;
};

}  // namespace

std::string screen_text(const Project& project) {
  std::string text;
  for (const ScreenSpec& screen : project.screens) {
    for (const Phrase& row : screen.rows)
      text += sample_row(row, [](std::string_view, bool) { return ""; });
  }
  return text;
}

std::vector<CheckedItem> assemble_screens(const LanguageBuild& build, const Project& project) {
  if (project.screens.empty()) return {};
  const Parts parts(build);
  std::vector<CheckedItem> screens;
  for (const ScreenSpec& screen : project.screens) {
    CheckedItem item{.kind = CheckedItem::Kind::screen,
                     .name = screen.title.text,
                     .language = build.language,
                     .phrase = &screen.title,
                     .budget = screen.slots};
    std::vector<std::string> rows;
    for (const Phrase& row : screen.rows) {
      std::size_t bytes = 0;
      rows.push_back(sample_row(row, [&](std::string_view name, bool escaped) -> std::string {
        if (escaped) return "";
        // The engine cannot tell that a word of the part has been spelt out.
        const CheckedItem& part = parts.named(name, row.place);
        item.worst = std::max(item.worst, part.worst);
        item.clean = item.clean && part.clean;
        std::string text = join(part.rows, "\n");
        check_phrase_size(bytes += text.size(), row.place);
        return text;
      }));
    }
    item.sample = join(rows, "\n");
    screens.push_back(std::move(item));
  }
  return screens;
}

}  // namespace lcdglyph::detail

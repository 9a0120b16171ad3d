#include "host/project/language_build.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/placeholders.hpp"
#include "host/project/markup.hpp"
#include "host/project/naming.hpp"

namespace lcdglyph::detail {
namespace {

/// Comparing a name with every icon's is slow, so only the first unknown ones get advice.
constexpr int most_name_hints = 200;

class LanguageBuilder {
 public:
  LanguageBuilder(const Project& project, const ProjectLanguage& language,
                  const HeaderContents& contents)
      : project_(project),
        contents_(contents),
        build_{language.tag, language.plurals},
        is_source_(&language == &project.languages.front()) {
    for (const ProjectIcon& icon : project.icons) {
      icons_[icon.name] = icon.cells.text;
      icon_names_.push_back(icon.name);
    }
  }

  LanguageBuild make() {
    std::size_t strings = 0;
    std::size_t plurals = 0;
    for (const Message& message : project_.messages) {
      add_message(message, message.plural()
                               ? contents_.first_plural() + contents_.plural_stride * plurals++
                               : strings++);
    }
    for (const ProjectIcon& icon : project_.icons) {
      build_.items.push_back({.kind = CheckedItem::Kind::icon,
                              .name = icon.name,
                              .language = build_.language,
                              .index = strings++,
                              .borrowed = !is_source_,
                              .phrase = &icon.cells,
                              .text = icon.cells.text,
                              .sample = icon.cells.text});
    }
    return std::move(build_);
  }

 private:
  void add_message(const Message& message, std::size_t index) {
    const bool has_own = message.translations.contains(build_.language);
    const Forms& forms = project_.forms_shown(message, build_.language);
    const bool borrowed = !has_own && !is_source_;
    if (!borrowed) ++build_.translated;
    if (!has_own && message.plural()) ++index;
    for (int form = 0; form < std::ssize(forms); ++form) {
      CheckedItem item{.name = message.name,
                       .language = build_.language,
                       .message = &message,
                       .index = index + form,
                       .borrowed = borrowed,
                       .phrase = &forms[form],
                       .room = message.room};
      if (message.plural()) item.form = form;
      item.text = with_icons(item);
      const bool may_omit =
          message.plural() && (has_own ? build_.plurals.is_rare(form) : form == 0);
      check_placeholders(item, may_omit);
      item.sample = item.is_format ? with_sample_values(item.text) : item.text;
      check_phrase_size(std::max(item.text.size(), item.sample.size()), forms[form].place);
      if (borrowed) item.problems.clear();
      if (borrowed && form == 0 && project_.rules.untranslated) {
        item.problems.push_back({*project_.rules.untranslated, message.place,
                                 fmt::format("{} has no translation into {}",
                                             in_quotes(forms[0].text), build_.language)});
      }
      build_.items.push_back(std::move(item));
    }
  }

  std::string with_icons(CheckedItem& item) {
    const NameLookup icon = [&](std::string_view name, bool escaped) -> std::optional<std::string> {
      if (const auto found = icons_.find(name); found != icons_.end()) return found->second;
      if (!escaped) warn_of_slip(name, item);
      return std::nullopt;
    };
    return expand_names(item.phrase->text, icon).text;
  }

  /// A name as short as {0} or {id} is near to too many.
  void warn_of_slip(std::string_view name, CheckedItem& item) {
    if (name.size() <= 2 || ++name_hints_ > most_name_hints) return;
    if (const auto nearest = nearest_name(name, icon_names_)) {
      item.add_problem(Severity::warning,
                       fmt::format("{{{}}} is no icon and is shown as it is; did you mean {{{}}}?",
                                   name, *nearest));
    }
  }

  void check_placeholders(CheckedItem& item, bool may_omit) const {
    const Message& message = *item.message;
    const std::string& text = item.phrase->text;
    const std::string& id = message.source.back().text;
    const std::string& source =
        looks_like_format(id) ? id : project_.forms_shown(message, "").back().text;
    item.is_format = message.is_format.value_or(looks_like_format(source));
    // Where the source is prose with a percent sign, so is the translation.
    const bool gained_one =
        !message.is_format && source.find('%') == std::string::npos && looks_like_format(text);
    if (!item.is_format && !gained_one) return;
    if (const auto fault = placeholder_fault(source, text, may_omit)) {
      item.add_problem(Severity::error, fmt::format("in {}, {}", in_quotes(text), *fault));
    }
  }

  const Project& project_;
  const HeaderContents& contents_;
  LanguageBuild build_;
  bool is_source_;
  std::map<std::string, std::string, std::less<>> icons_;
  std::vector<std::string> icon_names_;
  int name_hints_ = 0;
};

}  // namespace

void CheckedItem::add_problem(Severity severity, std::string what) {
  if (std::ranges::count(problems, what, &Diagnostic::message) != 0) return;
  problems.push_back({severity, phrase->place, std::move(what)});
}

HeaderContents contents_of(const Project& project) {
  HeaderContents contents;
  GivenNames strings;
  for (const Message& message : project.messages) {
    (message.plural() ? contents.plurals : contents.strings)
        .push_back({strings.add(message.name, message.place), message.source.back().text});
  }
  GivenNames icons;
  for (const ProjectIcon& icon : project.icons) {
    contents.icons.push_back({icons.add(icon.name, icon.cells.place), '{' + icon.name + '}'});
  }
  for (const ProjectLanguage& language : project.languages) {
    contents.plural_stride =
        std::max<std::size_t>(contents.plural_stride, language.plurals.form_count());
  }
  return contents;
}

LanguageBuild build_language(const Project& project, const ProjectLanguage& language,
                             const HeaderContents& contents) {
  return LanguageBuilder(project, language, contents).make();
}

}  // namespace lcdglyph::detail

#include "host/project/edition.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "host/base/names.hpp"
#include "host/base/unicode.hpp"
#include "host/catalogue/placeholders.hpp"
#include "host/project/markup.hpp"
#include "host/project/naming.hpp"

namespace lcdglyph::detail {
namespace {

/// Comparing a name with every icon's is slow, so only the first unknown ones get advice.
constexpr int most_name_hints = 200;

const Forms* forms_in(const Message& message, const std::string& language) {
  const auto found = message.translations.find(language);
  return found != message.translations.end() ? &found->second : nullptr;
}

class EditionMaker {
 public:
  EditionMaker(const Project& project, const ProjectLanguage& language, const Contents& contents)
      : project_(project),
        contents_(contents),
        edition_{language.tag, language.plurals},
        is_source_(&language == &project.languages.front()),
        source_rule_is_usual_(project.languages.front().plurals == PluralRule()) {
    for (const ProjectIcon& icon : project.icons) {
      icons_[icon.name] = icon.cells.text;
      icon_names_.push_back(icon.name);
    }
  }

  Edition make() {
    std::size_t strings = 0;
    std::size_t plurals = 0;
    for (const Message& message : project_.messages) {
      add_message(message, message.plural()
                               ? contents_.first_plural() + contents_.plural_stride * plurals++
                               : strings++);
    }
    for (const ProjectIcon& icon : project_.icons) {
      edition_.exhibits.push_back({.kind = Exhibit::Kind::icon,
                                   .name = icon.name,
                                   .index = strings++,
                                   .borrowed = !is_source_,
                                   .phrase = &icon.cells,
                                   .text = icon.cells.text,
                                   .sample = icon.cells.text});
    }
    return std::move(edition_);
  }

 private:
  /// A catalogue in the source language rewords the source, whose msgids may be mere keys.
  const Forms& source_forms(const Message& message) const {
    const Forms* reworded = forms_in(message, project_.languages.front().tag);
    return reworded != nullptr && (!message.plural() || source_rule_is_usual_) ? *reworded
                                                                               : message.source;
  }

  void add_message(const Message& message, std::size_t index) {
    const Forms* own = forms_in(message, edition_.language);
    const Forms& forms = own != nullptr ? *own : source_forms(message);
    const bool borrowed = own == nullptr && !is_source_;
    if (!borrowed) ++edition_.translated;
    if (own == nullptr && message.plural()) ++index;
    for (int form = 0; form < std::ssize(forms); ++form) {
      Exhibit exhibit{.name = message.name,
                      .message = &message,
                      .index = index + form,
                      .borrowed = borrowed,
                      .phrase = &forms[form],
                      .room = message.room};
      if (message.plural()) exhibit.form = form;
      exhibit.text = with_icons(exhibit);
      const bool may_omit =
          message.plural() && (own != nullptr ? edition_.plurals.is_rare(form) : form == 0);
      check_placeholders(exhibit, may_omit);
      exhibit.sample = exhibit.is_format ? with_sample_values(exhibit.text) : exhibit.text;
      check_phrase_size(std::max(exhibit.text.size(), exhibit.sample.size()), forms[form].place);
      if (borrowed) exhibit.problems.clear();
      if (borrowed && form == 0 && project_.rules.untranslated) {
        exhibit.problems.push_back({*project_.rules.untranslated, message.place,
                                    fmt::format("{} has no translation into {}",
                                                in_quotes(forms[0].text), edition_.language)});
      }
      edition_.exhibits.push_back(std::move(exhibit));
    }
  }

  std::string with_icons(Exhibit& exhibit) {
    return expand_names(
        exhibit.phrase->text,
        [&](std::string_view name, bool escaped) -> std::optional<std::string> {
          if (const auto icon = icons_.find(name); icon != icons_.end()) return icon->second;
          const bool may_be_slip = !escaped && name.size() > 2 && ++name_hints_ <= most_name_hints;
          if (const auto nearest = may_be_slip ? nearest_name(name, icon_names_) : std::nullopt) {
            exhibit.problems.push_back(
                {Severity::warning, exhibit.phrase->place,
                 fmt::format("{{{}}} is no icon and is shown as it is; did you mean {{{}}}?", name,
                             *nearest)});
          }
          return std::nullopt;
        });
  }

  void check_placeholders(Exhibit& exhibit, bool may_omit) const {
    const Message& message = *exhibit.message;
    const std::string& text = exhibit.phrase->text;
    const std::string& id = message.source.back().text;
    const std::string& source = looks_like_format(id) ? id : source_forms(message).back().text;
    exhibit.is_format = message.is_format.value_or(looks_like_format(source));
    // Where the source is prose with a percent sign, so is the translation.
    const bool gained_one =
        !message.is_format && source.find('%') == std::string::npos && looks_like_format(text);
    if (!exhibit.is_format && !gained_one) return;
    if (const auto fault = placeholder_fault(source, text, may_omit)) {
      exhibit.problems.push_back({Severity::error, exhibit.phrase->place,
                                  fmt::format("in {}, {}", in_quotes(text), *fault)});
    }
  }

  const Project& project_;
  const Contents& contents_;
  Edition edition_;
  bool is_source_;
  bool source_rule_is_usual_;
  std::map<std::string, std::string, std::less<>> icons_;
  std::vector<std::string> icon_names_;
  int name_hints_ = 0;
};

}  // namespace

Contents contents_of(const Project& project) {
  Contents contents;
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

Edition edition_of(const Project& project, const ProjectLanguage& language,
                   const Contents& contents) {
  return EditionMaker(project, language, contents).make();
}

}  // namespace lcdglyph::detail

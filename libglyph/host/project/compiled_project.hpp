// A project compiled and checked: all that its header and its reports are written from.
#pragma once

#include <optional>
#include <vector>

#include "host/charset/compiler.hpp"
#include "host/project/language_build.hpp"

namespace lcdglyph::detail {

class CompiledProject {
 public:
  /// `warnings` are those from reading the project. `keep_pages` keeps the dots of each item.
  CompiledProject(Project project, Diagnostics warnings, bool keep_pages);

  const Project& project() const { return project_; }
  const HeaderContents& contents() const { return contents_; }
  const std::vector<LanguageBuild>& builds() const { return builds_; }
  const CompiledCharset& charset() const { return *compiled_; }

  /// Those that belong to no item.
  const Diagnostics& general_problems() const { return problems_; }
  Diagnostics all_problems() const;

  /// On AVR, without code. A fixed header has no charset.
  std::size_t charset_bytes() const { return project_.header.fixed ? 0 : compiled_->flash_bytes(); }
  std::size_t flash_bytes() const;

 private:
  void compile();
  void check_run_time_text(const RunTimeText& text);
  void warn_of_readings(const LanguageBuild& build);
  void advise_capitals(const LanguageBuild& build);
  void count_flash();

  Project project_;
  Diagnostics problems_;
  HeaderContents contents_;
  Ladders ladders_;
  std::vector<LanguageBuild> builds_;
  std::optional<CompiledCharset> compiled_;
};

/// Where a project has no screens, each string is one.
struct ScreenCount {
  std::size_t all = 0;
  std::size_t clean = 0;
};

ScreenCount count_screens(const LanguageBuild& build);

/// The screen that is lowest on the ladder, and then hungriest for slots. Where a project has no
/// screens, each string is one. Null if there is nothing to show.
const CheckedItem* worst_item(const LanguageBuild& build);

}  // namespace lcdglyph::detail

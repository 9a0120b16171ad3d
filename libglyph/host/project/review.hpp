// A project compiled and checked: all that its header and its reports are written from.
#pragma once

#include <optional>
#include <vector>

#include "host/charset/compiler.hpp"
#include "host/project/edition.hpp"

namespace lcdglyph::detail {

class Review {
 public:
  /// `warnings` are those from reading the project. `keep_pages` keeps the dots of each exhibit.
  Review(Project project, Diagnostics warnings, bool keep_pages);

  const Project& project() const { return project_; }
  const Contents& contents() const { return contents_; }
  const std::vector<Edition>& editions() const { return editions_; }
  const CompiledCharset& charset() const { return *compiled_; }

  /// Those that belong to no exhibit.
  const Diagnostics& general_problems() const { return problems_; }
  Diagnostics all_problems() const;

  /// On AVR, without code. A fixed header has no charset.
  std::size_t charset_bytes() const { return project_.header.fixed ? 0 : compiled_->flash_bytes(); }
  std::size_t flash_bytes() const;

 private:
  void compile();
  void check_run_time_text(const RunTimeText& text);
  void count_flash();

  Project project_;
  Diagnostics problems_;
  Contents contents_;
  Ladders ladders_;
  std::vector<Edition> editions_;
  std::optional<CompiledCharset> compiled_;
};

/// The screen that is lowest on the ladder, and then hungriest for slots. Where a project has no
/// screens, each string is one. Null if there is nothing to show.
const Exhibit* worst_exhibit(const Edition& edition);

std::size_t count_of(Severity severity, const Diagnostics& diagnostics);

}  // namespace lcdglyph::detail

// Where the rows of a screen came from.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "host/base/source.hpp"
#include "host/text/typesetter.hpp"

namespace lcdglyph::detail {

/// Some whole lines of the input.
struct Piece {
  Source typed;
  std::optional<Rewritten> expanded = {};

  std::string_view written() const { return expanded ? expanded->text : typed.text; }

  /// Where a part of `written` was typed.
  Place place(std::string_view part) const {
    const std::size_t offset = part.data() - written().data();
    return typed.place(expanded ? expanded->origins[offset] : offset);
  }
};

/// Owns what a row points into. It has no `line` and no `set` unless the typesetter made the row.
struct RowSource {
  std::shared_ptr<const Piece> piece;
  std::shared_ptr<const Line> line = {};
  std::unique_ptr<const SetRow> set = {};
};

/// The rows of one screen, and a source for each.
struct ScreenText {
  std::span<const TextRow> rows;
  std::span<const RowSource> sources;
};

}  // namespace lcdglyph::detail

// The output formats of `encode`.
#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>

#include "host/base/output_format.hpp"
#include "host/text/screen_encoding.hpp"

namespace lcdglyph::detail {

class ScreenOutput;

struct ScreenFormat : OutputFormat {
  void (*write)(const EncodedScreen& screen, ScreenOutput& out);
};

std::span<const ScreenFormat> screen_formats();

/// Gathers screens of one text, in one format.
class ScreenWriter {
 public:
  explicit ScreenWriter(const ScreenFormat& format);
  ~ScreenWriter();

  void add(const EncodedScreen& screen);

  /// Hands on the bytes of the screens since the last call.
  void flush(const std::function<void(std::string_view)>& write);

  bool saw_slots() const { return saw_slots_; }

 private:
  const ScreenFormat& format_;
  std::unique_ptr<ScreenOutput> out_;
  bool saw_slots_ = false;
};

}  // namespace lcdglyph::detail

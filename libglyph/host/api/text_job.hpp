// The jobs on text, for input of any length. The public functions are these on a text in memory.
#pragma once

#include <lcdglyph/host/text.hpp>

namespace lcdglyph::detail {

struct TextJob {
  host::Display display;
  host::TextOptions options;
  host::Context context;

  std::string text = {};
  std::optional<std::filesystem::path> file = {};  ///< In place of `text`; it is read in pieces.

  /// Hears what is to be said, as it comes up. `context.on_progress` hears the lines so far.
  std::function<void(const Diagnostics&)> report = {};
};

/// Hands on the output a part at a time, until the first error. False if there was one.
bool encode_job(const TextJob& job, std::string_view format,
                const std::function<void(std::string_view)>& write);

/// Nothing if there was an error.
std::optional<std::string> preview_job(const TextJob& job, std::string_view format);

/// Reads codes as hex, or if `raw` as the bytes themselves. Each row gets a line end.
host::Result<std::string> decode_file(const host::File& file, bool raw,
                                      const host::Display& display, const host::Context& context);

}  // namespace lcdglyph::detail

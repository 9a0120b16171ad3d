// Encoding and previewing.
#include <fmt/core.h>

#include <algorithm>

#include "host/api/text_run.hpp"
#include "host/base/error.hpp"
#include "host/base/quoting.hpp"
#include "host/charset/ordered.hpp"
#include "host/emit/screen_formats.hpp"
#include "host/preview/drawing.hpp"
#include "host/preview/simulate.hpp"

namespace lcdglyph::detail {

bool encode_job(const TextJob& job, std::string_view format,
                const std::function<void(std::string_view)>& write) {
  // Reading and cutting the text is a fifth of the work, so more threads would only wait.
  constexpr std::size_t most_batches_at_once = 4;
  const ScreenFormat& chosen = find_format(screen_formats(), format);
  const bool as_raw = chosen.name == "raw";
  std::deque<ScreenWriter> writers;
  std::vector<ScreenSink> sinks;
  while (sinks.size() < (job.file ? most_batches_at_once : 1)) {
    ScreenWriter& writer = writers.emplace_back(chosen);
    sinks.push_back(
        {[&](const EncodedScreen& screen) { writer.add(screen); }, [&] { writer.flush(write); }});
  }
  const bool passed = TextRun(job).encode(sinks, as_raw);
  if (passed && as_raw && std::ranges::any_of(writers, &ScreenWriter::saw_slots)) {
    job.report({{Severity::warning,
                 {},
                 "raw leaves out the CGRAM patterns that the codes need; give " +
                     job.context.spell_option("slots", "0")}});
  }
  return passed;
}

std::optional<std::string> preview_job(const TextJob& job, std::string_view format) {
  constexpr std::size_t most_screens = 1000;
  const PictureFormat& chosen = find_format(picture_formats(), format);
  TextRun run(job);
  std::vector<RenderedScreen> screens;
  const auto add = [&](const EncodedScreen& screen) {
    if (screens.size() == most_screens) {
      throw Error(fmt::format("the text fills more than the limit of {} screens", most_screens));
    }
    if (const EncodedRow& row = screen.rows.front(); row.codes.size() > cells_per_controller) {
      throw Error(
          fmt::format("{} is {} cells wide, and no display has more than {}; give {} and {}",
                      in_quotes(in_reading_order(row.text)), row.codes.size(), cells_per_controller,
                      job.context.spell_option("size", ""), job.context.spell_option("wrap", "")));
    }
    screens.push_back(simulate(screen, run.display()));
  };
  if (!run.encode({{add}})) return std::nullopt;
  if (screens.empty()) throw Error("there is no text to show");
  return chosen.write(screens);
}

}  // namespace lcdglyph::detail

namespace lcdglyph::host {

Result<std::vector<Frame>> encode(std::string_view text, const Display& display,
                                  const TextOptions& options, const Context& context) {
  Result<std::vector<Frame>> result;
  const detail::TextJob job =
      detail::job_in_memory(text, display, options, context, result.diagnostics);
  const auto add = [&](const detail::EncodedScreen& screen) {
    result.value.push_back(detail::frame_of(screen));
  };
  detail::TextRun(job).encode({{add}});
  return result;
}

Result<std::string> encode_as(std::string_view format, std::string_view text,
                              const Display& display, const TextOptions& options,
                              const Context& context) {
  Result<std::string> result;
  detail::encode_job(detail::job_in_memory(text, display, options, context, result.diagnostics),
                     format, [&](std::string_view bytes) { result.value += bytes; });
  return result;
}

Result<std::string> preview(std::string_view format, std::string_view text, const Display& display,
                            const TextOptions& options, const Context& context) {
  Result<std::string> result;
  const detail::TextJob job =
      detail::job_in_memory(text, display, options, context, result.diagnostics);
  result.value = detail::preview_job(job, format).value_or("");
  return result;
}

}  // namespace lcdglyph::host

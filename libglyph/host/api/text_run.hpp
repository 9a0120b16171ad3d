// A job on text, from its options and its input to encoded screens.
#pragma once

#include "host/api/text_job.hpp"
#include "host/project/compiled_project.hpp"
#include "host/text/encoder.hpp"

namespace lcdglyph::detail {

/// The job must outlive it.
class TextRun {
 public:
  explicit TextRun(const TextJob& job);

  const Display& display() const { return project_.display; }
  Ladders& ladders() { return ladders_; }

  /// False if there was an error; from then on, the sinks hear nothing. A text in memory is one
  /// batch to them, and needs only one.
  bool encode(std::vector<ScreenSink> sinks, bool as_raw = false);

 private:
  EncoderOptions encoder_options(bool as_raw) const;
  std::string way_to_capitals() const;

  const TextJob& job_;
  Project project_;
  Ladders ladders_;
  std::optional<CompiledProject> ready_made_;
};

/// A job whose diagnostics are gathered.
TextJob job_in_memory(std::string_view text, const host::Display& display,
                      const host::TextOptions& options, const host::Context& context,
                      Diagnostics& all);

host::Frame frame_of(const EncodedScreen& screen);

}  // namespace lcdglyph::detail

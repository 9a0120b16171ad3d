// Showing text on a real module.
#include <fmt/core.h>

#include "host/api/i2c_display.hpp"
#include "host/api/show_job.hpp"
#include "host/api/text_run.hpp"

namespace lcdglyph::detail {

/// A job, and the module that it is shown on.
class ShowRun {
 public:
  ShowRun(const TextJob& job, const host::Connection& connection)
      : job_(job),
        text_(job),
        display_(connection, text_.display(), text_.ladders().slots(), job.context.spell_option) {}

  I2cDisplay& display() { return display_; }

  /// A screen waits for the end of its batch, where it is known whether that has an error.
  bool show_text() {
    std::vector<host::Frame> waiting;
    std::size_t shown = 0;
    const auto take = [&](const EncodedScreen& screen) { waiting.push_back(frame_of(screen)); };
    const auto end_batch = [&] {
      for (const host::Frame& frame : waiting) display_.show(frame);
      shown += std::exchange(waiting, {}).size();
    };
    const bool passed = text_.encode({{take, end_batch}});
    if (passed && shown == 0) throw Error("there is no text to show");
    if (shown > 1 && !job_.file) {
      job_.report({{Severity::warning,
                    {},
                    fmt::format("the text fills {} screens, and only the last stays", shown)}});
    }
    return passed;
  }

 private:
  const TextJob& job_;
  TextRun text_;
  I2cDisplay display_;
};

bool show_job(const TextJob& job, const host::Connection& connection) {
  return ShowRun(job, connection).show_text();
}

}  // namespace lcdglyph::detail

namespace lcdglyph::host {

struct AttachedDisplay::State {
  State(const Connection& connection, const Display& display, const TextOptions& options,
        const Context& context)
      : job(detail::job_in_memory("", display, options, context, diagnostics)),
        run(job, connection) {}

  Diagnostics diagnostics;
  detail::TextJob job;
  detail::ShowRun run;
};

AttachedDisplay::AttachedDisplay(const Connection& connection, const Display& display,
                                 const TextOptions& options, const Context& context)
    : state_(std::make_unique<State>(connection, display, options, context)) {}

AttachedDisplay::~AttachedDisplay() = default;

Diagnostics AttachedDisplay::show(std::string_view text) {
  state_->job.text = text;
  state_->run.show_text();
  return std::exchange(state_->diagnostics, {});
}

void AttachedDisplay::show(const Frame& frame) { state_->run.display().show(frame); }

}  // namespace lcdglyph::host

#include "host/api/text_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>

#include "host/api/context.hpp"
#include "host/api/display.hpp"
#include "host/base/data.hpp"
#include "host/base/error.hpp"
#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/paths.hpp"
#include "host/base/quoting.hpp"
#include "host/project/expand.hpp"
#include "host/system/input.hpp"
#include "host/system/mecab.hpp"

namespace lcdglyph::detail {
namespace {

bool is_ready_made(const std::string& name) {
  return std::ranges::count(data_names("charsets"), name) != 0;
}

/// Throws if the job has an option that would make its charset another.
void check_charset_is_alone(const TextJob& job) {
  const host::TextOptions& given = job.options;
  const OptionSpeller spell = job.context.spell_option;
  const std::pair<const char*, bool> settled[] = {
      {"project", !given.project.empty()},         {"case", given.letter_case.has_value()},
      {"slots", given.slots.has_value()},          {"font", !given.fonts.empty()},
      {"lang", !given.language.empty()},           {"replacement", !given.replacement.empty()},
      {"cell", job.display.cell != Cell::dots_5x8}};
  for (const auto& [option, is_given] : settled) {
    if (!is_given) continue;
    throw UsageError(fmt::format("a ready-made charset cannot be changed; leave out {} or {}",
                                 spell(option, ""), spell("charset", "")));
  }
}

/// The project that a ready-made charset is generated from, on the job's display.
Project ready_made_project(const TextJob& job, Diagnostics& warnings) {
  const std::string& name = job.options.charset;
  if (!is_ready_made(name)) throw UsageError(unknown_name("charset", name, data_names("charsets")));
  check_charset_is_alone(job);
  const Source source = data_file("charsets/" + name + ".toml");
  const host::Context context{.files = std::vector<File>{{source.name, source.text}}};
  Project project = read_project(to_path(source.name), ContextFiles(context), context, warnings);
  const Rom rom = project.display.rom;
  project.display = find_display(job.display, job.context, warnings);
  if (job.display.module.empty()) project.display.rom = rom;
  if (!project.display.rom.name.starts_with(rom.name)) {
    throw UsageError(fmt::format("the charset {} is for the ROM {}, and the module {} has {}", name,
                                 rom.name, job.display.module, project.display.rom.name));
  }
  return project;
}

/// The job's project, or one that has only a display; with the job's own options laid over it.
Project project_of(const TextJob& job) {
  const auto& [described, options, context] = std::tie(job.display, job.options, job.context);
  Diagnostics warnings;
  Project project;
  if (!options.charset.empty()) {
    project = ready_made_project(job, warnings);
  } else if (options.project.empty()) {
    project.display = find_display(described, context, warnings);
    project.ladder = {project.display.rom, project.display.cell};
  } else {
    project = read_project(options.project, ContextFiles(context), context, warnings);
  }
  if (!described.glass.empty()) project.display.glass = described.glass;

  LadderOptions& ladder = project.ladder;
  check_range(context.spell_option("slots", ""), options.slots, 0, slot_count(ladder.cell));
  if (options.slots) ladder.slots = options.slots;
  ladder.letter_case = options.letter_case.value_or(ladder.letter_case);
  if (!options.language.empty()) {
    ladder.language = language_tag(options.language);
    if (!options.project.empty() &&
        std::ranges::count(project.languages, ladder.language, &ProjectLanguage::tag) == 0) {
      warnings.push_back(
          {Severity::warning, {project.file}, "no string is translated into " + ladder.language});
    }
  }
  if (!options.replacement.empty()) {
    const std::string name = context.spell_option("replacement", "");
    const auto character = parse_character(clean_text(name, options.replacement).text);
    if (!character) throw UsageError(name + " takes one character");
    ladder.replacement = *character;
  }
  auto next = ladder.fonts.begin();
  for (const std::filesystem::path& path : options.fonts) {
    const FontFile font{
        std::make_shared<File>(host::read_file(path, context)), {}, side_encoding(context)};
    next = ladder.fonts.insert(next, font) + 1;
  }
  project.analyser = mecab_analyser();
  job.report(warnings);
  return project;
}

/// All that has come is handed on before waiting for more, and before an error in what follows.
void feed_file(const TextJob& job, Encoder& encoder) {
  if (job.context.on_read) job.context.on_read(*job.file);
  Input input(*job.file);
  TextCleaner cleaner(input.name(), main_encoding(job.context));
  for (bool more = true; more;) {
    if (!input.is_ready()) encoder.flush();
    Source lines;
    try {
      std::string bytes;
      more = input.read_more(bytes);
      lines = cleaner.feed(bytes, !more);
    } catch (const Error&) {
      encoder.flush();
      throw;
    }
    if (job.context.on_progress) job.context.on_progress(lines.first_line, 0);
    if (!lines.text.empty()) encoder.feed(std::move(lines));
  }
}

}  // namespace

TextRun::TextRun(const TextJob& job)
    : job_(job), project_(project_of(job)), ladders_(project_.ladder) {
  if (!job.options.charset.empty()) ready_made_.emplace(project_, Diagnostics(), false);
}

bool TextRun::encode(std::vector<ScreenSink> sinks, bool as_raw) {
  std::atomic<bool> passed = true;
  std::optional<Encoder> encoder;
  const auto end_batch = [&](const ScreenSink& sink) {
    const Diagnostics diagnostics = encoder->take_diagnostics();
    job_.report(diagnostics);
    if (has_errors(diagnostics)) passed = false;
    if (passed) sink.end_batch();
  };
  std::vector<ScreenSink> guarded;
  for (const ScreenSink& sink : sinks) {
    guarded.push_back({[&](const EncodedScreen& screen) {
                         if (passed) sink.take(screen);
                       },
                       [&] {
                         if (job_.file) end_batch(sink);
                       }});
  }
  encoder.emplace(ladders_, encoder_options(as_raw), guarded);
  job_.file ? feed_file(job_, *encoder)
            : encoder->feed(clean_text("<text>", job_.text, side_encoding(job_.context)));
  encoder->finish();
  end_batch(sinks.front());
  return passed;
}

std::string TextRun::way_to_capitals() const {
  const OptionSpeller spell = job_.context.spell_option;
  if (!ready_made_) return spell("case", "auto");
  const std::string sibling = job_.options.charset + "_caps";
  return is_ready_made(sibling) ? spell("charset", sibling) : "";
}

EncoderOptions TextRun::encoder_options(bool as_raw) const {
  const host::TextOptions& given = job_.options;
  const OptionSpeller spell = job_.context.spell_option;
  const std::optional<Size>& size = display().size;
  if (!size && (given.overflow != Overflow::clip || given.align != Align::left)) {
    throw UsageError(
        fmt::format("to wrap or align, give {} or {}", spell("size", ""), spell("module", "")));
  }
  const std::string language = given.language.empty() && !given.project.empty()
                                   ? project_.languages.front().tag
                                   : project_.ladder.language;
  const bool is_aligned = given.align != Align::left || given.keep_left;
  EncoderOptions options{.size = size,
                         .align = given.align,
                         .right_to_left_align = is_aligned ? given.align : Align::right,
                         .overflow = given.overflow,
                         .respell = project_.respell_options(language),
                         .strict = given.strict,
                         .line_feeds_part_rows = as_raw && !size,
                         .spell = spell,
                         .charset = ready_made_ ? &ready_made_->charset() : nullptr,
                         .way_to_capitals = way_to_capitals()};
  options.respell.romanize = given.romanize;
  if (given.project.empty()) return options;
  options.expand = [this, language](std::string_view text) {
    return expand_project_names(text, project_, language);
  };
  return options;
}

TextJob job_in_memory(std::string_view text, const host::Display& display,
                      const host::TextOptions& options, const host::Context& context,
                      Diagnostics& all) {
  return {display,
          options,
          context,
          std::string(text),
          {},
          [&all](const Diagnostics& more) {
            all.insert(all.end(), more.begin(), more.end()); }};
}

host::Frame frame_of(const EncodedScreen& screen) {
  host::Frame frame;
  for (const EncodedRow& row : screen.rows) frame.rows.push_back(row.codes);
  for (const Upload& upload : screen.cgram) {
    const auto rows = upload.pattern.rows();
    frame.cgram.push_back({upload.controller, upload.code, {rows.begin(), rows.end()}});
  }
  return frame;
}

}  // namespace lcdglyph::detail

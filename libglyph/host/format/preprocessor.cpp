#include "host/format/preprocessor.hpp"

#include "host/format/expression.hpp"

namespace lcdglyph::detail {
namespace {

class Preprocessor {
 public:
  explicit Preprocessor(const Source& source) : source_(source) {}

  std::vector<Lexeme> run() {
    for (const Lexeme& token : tokenize(source_, source_.text)) {
      if (token.kind == Lexeme::Kind::directive) {
        obey(token, tokenize(source_, token.text.substr(1)));
      } else if (open_.back().live) {
        depth_ += token.opens() ? 1 : token.closes() ? -1 : 0;
        code_.push_back(token);
      }
    }
    code_.insert(code_.begin(), definitions_.begin(), definitions_.end());
    return std::move(code_);
  }

 private:
  struct Conditional {
    bool live = true;        ///< Of the branch that is being read.
    bool settled = false;    ///< No later branch is live.
    bool undecided = false;  ///< One of its conditions is not known.
    bool doubtful = false;   ///< What it defines may not be defined.
    int depth = 0;           ///< Of brackets, at its start.
  };

  void obey(const Lexeme& directive, Lexemes words) {
    const std::string_view command = words.front().text;
    const Lexemes rest = words.subspan(1);
    if (command == "define" || command == "undef") {
      if (open_.back().live && !rest.empty()) define(rest.front(), rest.subspan(1), command);
      return;
    }
    if (command.starts_with("if")) {
      const Conditional& outer = open_.back();
      open_.push_back({.settled = !outer.live, .doubtful = outer.doubtful, .depth = depth_});
    }
    if (open_.size() == 1) return;
    if (command != "endif") start_branch(command, condition(command, rest));
    if (open_.back().undecided) code_.push_back(directive);
    if (command == "endif") open_.pop_back();
  }

  Constant condition(std::string_view command, Lexemes words) const {
    if (command == "else") return 1;
    if (command == "if" || command == "elif") return evaluate(words, macros_);
    if (words.empty() || !macros_.contains(words.front().text)) return {};
    return command == "ifdef" ? 1 : 0;
  }

  void start_branch(std::string_view command, Constant holds) {
    Conditional& own = open_.back();
    own.live = !own.settled && depth_ == own.depth && holds != 0;
    if (!own.live) return;
    own.settled = holds.has_value();
    own.undecided |= !holds;
    // #ifndef is an include guard or gives a default, so its branch is the one that is meant.
    own.doubtful |= own.undecided && command != "ifndef";
  }

  void define(const Lexeme& name, Lexemes body, std::string_view command) {
    const Constant value = evaluate(body, macros_);
    macros_.erase(name.text);
    if (command == "undef") return;
    if (!open_.back().doubtful) macros_[name.text] = value;
    const bool has_parameters = !body.empty() && body.front().is("(") &&
                                body.front().offset == name.offset + name.text.size();
    if (body.empty() || has_parameters) return;
    // `#define BELL 4, 14, 14` is a list without its braces.
    const bool bare_list = body.size() > 2 && body[1].is(",");
    const auto add = [&](std::string_view text) { definitions_.push_back({text, name.offset}); };
    add("const");
    definitions_.push_back(name);
    add("=");
    if (bare_list) add("{");
    definitions_.insert(definitions_.end(), body.begin(), body.end());
    if (bare_list) add("}");
    add(";");
  }

  const Source& source_;
  std::vector<Conditional> open_ = {Conditional()};  ///< The first stands for the file.
  int depth_ = 0;
  Constants macros_;
  std::vector<Lexeme> definitions_;
  std::vector<Lexeme> code_;
};

}  // namespace

std::vector<Lexeme> preprocess(const Source& source) { return Preprocessor(source).run(); }

}  // namespace lcdglyph::detail

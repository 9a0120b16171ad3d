// What the rows and columns of a spreadsheet mean.
//
// Nothing in a CSV file says what its delimiter is, or how many rows of title come first. So the
// first rows are read with each delimiter, and the heading is the first row that names two
// columns of names or of text.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "host/base/language.hpp"
#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/catalogue/catalogue.hpp"
#include "host/catalogue/csv_rows.hpp"
#include "host/catalogue/language_label.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int most_title_rows = 10;

enum class Role {
  unknown,
  name,
  context,
  columns,
  rows,
  comment,
  language,
  target,
  fuzzy,
  location
};

struct Column {
  Role role = Role::unknown;
  std::string language = {};
  bool is_row_number = false;  ///< It holds nothing else, whatever its title.
  bool rewords = false;        ///< It is a target in the source language.
};

constexpr std::pair<Role, std::string_view> column_titles[] = {
    {Role::name, "id,key,name,identifier,string id"},
    {Role::context, "context,msgctxt"},
    {Role::columns, "columns,cols,c,width,max width,length,max length,max,limit"},
    {Role::rows, "rows,r,lines,max rows"},
    {Role::comment,
     "comment,comments,note,notes,description,developer comments,translator comments"},
    {Role::language, "source,text,msgid,original"},
    {Role::target, "target,translation,msgstr"},
    {Role::fuzzy, "fuzzy"},
    {Role::location, "location"},
};

/// A longer cell is text, and looking it up as a language would be slow.
constexpr std::size_t longest_title = 60;

Role role_called(std::string_view title) {
  std::string spaced = ascii_lower(trim(title));
  std::replace(spaced.begin(), spaced.end(), '_', ' ');
  for (const auto& [role, titles] : column_titles) {
    if (std::ranges::count(split_words(titles, ","), spaced) != 0) return role;
  }
  return Role::unknown;
}

/// `has_name` parts the identifier's column from Indonesian, which is "id" too.
Column column_called(std::string_view title, bool has_name, const std::string& source_language) {
  if (title.size() > longest_title) return {};
  const Role role = role_called(title);
  if (role == Role::language) return {role, source_language};
  if (role != Role::unknown && !(role == Role::name && has_name)) return {role};
  // "Comment (de)" and "German (max length)" are about a language, and not in it.
  for (const std::string_view part : split_words(title, "()")) {
    const Role about = role_called(part);
    if (about == Role::comment) return {about};
    if (about == Role::columns || about == Role::rows || about == Role::context) return {};
  }
  const auto language = labelled_language(title);
  return language ? Column{Role::language, *language} : Column{};
}

struct Heading {
  CsvRows rows;  ///< Those after it.
  CsvRow cells;
  std::vector<Column> columns = {};

  auto count(Role role) const { return std::ranges::count(columns, role, &Column::role); }
  auto known() const { return std::ssize(columns) - count(Role::unknown); }
};

std::optional<Heading> first_heading(CsvRows rows, const std::string& source_language) {
  for (int i = 0; i <= most_title_rows; ++i) {
    CsvRow cells = rows.next();
    Heading heading{rows, std::move(cells)};
    for (const CsvCell& cell : heading.cells) {
      const bool has_name = heading.count(Role::name) != 0;
      heading.columns.push_back(column_called(cell.text, has_name, source_language));
    }
    const auto texts = heading.count(Role::language) + heading.count(Role::target);
    if (heading.count(Role::name) + texts >= 2) return heading;
  }
  return std::nullopt;
}

Heading find_heading(const Source& source, const std::string& source_language) {
  std::optional<Heading> best;
  for (const char delimiter : {',', ';', '\t'}) {
    try {
      const auto found = first_heading({source, delimiter}, source_language);
      if (found && (!best || std::pair(-found->cells.front().line, found->known()) >
                                 std::pair(-best->cells.front().line, best->known()))) {
        best.emplace(*found);
      }
    } catch (const Error&) {
      continue;  // Quotation marks make no sense with the wrong delimiter.
    }
  }
  if (!best) {
    throw Error({source.name, source.first_line},
                "no heading found; a first row such as id,en,pl must name the columns");
  }
  return *best;
}

bool repeats(const CsvRow& row, const Heading& heading) {
  return std::ranges::equal(row, heading.cells, {}, &CsvCell::text, &CsvCell::text);
}

/// "No", "SN" and "Ln" are codes of languages, and titles of row numbers. Only the cells can tell.
void set_row_numbers_aside(Heading& heading, const std::string& source_language) {
  std::map<std::size_t, bool> suspects;  // By column: whether a number was seen.
  for (std::size_t i = 0; i < heading.columns.size(); ++i) {
    const Column& column = heading.columns[i];
    const bool is_code = column.role == Role::language &&
                         trim(heading.cells[i].text).size() <= longest_language_code;
    if (is_code && column.language != source_language) suspects[i] = false;
  }
  CsvRows rows = heading.rows;
  for (CsvRow row = rows.next(); !row.empty() && !suspects.empty(); row = rows.next()) {
    if (repeats(row, heading)) continue;
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (!suspects.contains(i) || trim(row[i].text).empty()) continue;
      suspects[i] = true;
      if (!is_numeral(row[i].text)) suspects.erase(i);
    }
  }
  for (const auto& [i, has_number] : suspects) {
    if (has_number) heading.columns[i] = {.is_row_number = true};
  }
}

std::string why_left_out(std::string_view title, const Column& column) {
  if (column.is_row_number) return "it holds only numbers";
  const std::string advice = title.size() <= longest_title ? language_advice(title) : "";
  return "it names no language" + (advice.empty() ? R"(, such as "pl" or "Polish")" : advice);
}

class CsvReader {
 public:
  CsvReader(const Source& source, const CatalogueOptions& options, Diagnostics& warnings)
      : heading_(find_heading(source, options.source_language)),
        source_column_(options.source_language),
        takes_fuzzy_(options.fuzzy),
        warnings_(warnings) {
    name_target(source.name, options);
  }

  Catalogue read() {
    set_row_numbers_aside(heading_, source_column_);
    read_heading();
    for (CsvRow row = heading_.rows.next(); !row.empty(); row = heading_.rows.next()) {
      if (!repeats(row, heading_)) read_row(row);
    }
    return std::move(catalogue_);
  }

 private:
  Place place(const CsvCell& cell) const { return heading_.rows.place(cell); }

  /// A column "target" is in the file's language. Beside columns that name theirs, it is left out.
  void name_target(const std::string& file, const CatalogueOptions& options) {
    const bool names_languages = std::ranges::any_of(heading_.cells, [](const CsvCell& title) {
      return role_called(title.text) == Role::unknown && labelled_language(title.text);
    });
    const bool has_source = heading_.count(Role::language) > 0;
    const bool is_in_doubt =
        heading_.count(Role::language) > 1 || (names_languages && !language_of_file(file, options));
    for (Column& column : heading_.columns) {
      if (column.role != Role::target) continue;
      column = is_in_doubt ? Column() : Column{Role::language, required_language(file, options)};
      column.rewords = has_source && column.language == source_column_;
    }
  }

  void read_heading() {
    for (std::size_t i = 0; i < heading_.cells.size(); ++i) {
      const CsvCell& cell = heading_.cells[i];
      const Column& column = heading_.columns[i];
      if (trim(cell.text).empty()) continue;
      padded_ = padded_ || trim(cell.text) != cell.text;
      if (column.role == Role::unknown) {
        warnings_.push_back({Severity::warning, place(cell),
                             fmt::format("the column {} is left out: {}", in_quotes(cell.text),
                                         why_left_out(cell.text, column))});
      }
      if (column.role == Role::language && !column.rewords) add_language(cell, column.language);
    }
    // A column "en-GB" is the source, unless there is one for plain "en".
    std::vector<std::string>& languages = catalogue_.languages;
    const auto regional = std::ranges::find_if(
        languages, [&](const std::string& each) { return each.starts_with(source_column_ + '-'); });
    if (regional != languages.end() && std::ranges::count(languages, source_column_) == 0) {
      source_column_ = std::exchange(*regional, source_column_);
    }
  }

  void add_language(const CsvCell& title, const std::string& language) {
    if (std::ranges::count(catalogue_.languages, language) != 0) {
      throw Error(place(title), fmt::format("a second column for the language {}", language));
    }
    catalogue_.languages.push_back(language);
    // In "id,en,id" the second can only be a language.
    const auto is_alike = [&](const CsvCell& each) {
      return ascii_lower(trim(each.text)) == ascii_lower(trim(title.text));
    };
    if (language == source_column_ || std::ranges::count_if(heading_.cells, is_alike) > 1) return;
    if (const auto doubt = doubt_about(title.text, place(title))) warnings_.push_back(*doubt);
  }

  void read_row(const CsvRow& row) {
    Message message{.place = place(row.front())};
    bool fuzzy = false;
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (trim(row[i].text).empty()) continue;
      if (i >= heading_.cells.size()) {
        throw Error(place(row[i]),
                    "this cell is under no heading; a text that holds the "
                    "delimiter needs quotation marks");
      }
      read_cell(row[i], heading_.columns[i], message);
      fuzzy |= heading_.columns[i].role == Role::fuzzy && ascii_lower(trim(row[i].text)) == "true";
    }
    if (fuzzy && !takes_fuzzy_) message.translations.clear();
    if (message.source.empty() && message.translations.empty()) {
      if (!message.name.empty()) {
        warnings_.push_back(
            {Severity::warning, message.place, "this row has no text and is left out"});
      }
      return;
    }
    check_message_count(catalogue_.messages.size() + 1, message.place);
    phrases_ += message.source.size() + message.translations.size();
    check_phrase_count(phrases_, message.place);
    catalogue_.messages.push_back(std::move(message));
  }

  void read_cell(const CsvCell& cell, const Column& column, Message& message) const {
    const std::string_view word = trim(cell.text);
    const Place at = place(cell);
    if (column.role == Role::name) message.name = make_phrase(word, at).text;
    if (column.role == Role::context) message.context = word;
    if (column.role == Role::columns) message.room.columns = parse_limit(word, "columns", at);
    if (column.role == Role::rows) message.room.rows = parse_limit(word, "rows", at);
    if (column.role == Role::comment) read_comment(word, at, message);
    if (column.role != Role::language) return;
    const bool is_source = column.language == source_column_ && !column.rewords;
    Forms& forms = is_source ? message.source : message.translations[column.language];
    forms = {make_phrase(padded_ && !cell.quoted ? word : cell.text, at)};
  }

  Heading heading_;
  std::string source_column_;  ///< Its language.
  bool takes_fuzzy_;
  Diagnostics& warnings_;
  bool padded_ = false;  ///< The heading has spaces around its cells, so they are not text.
  std::size_t phrases_ = 0;
  Catalogue catalogue_;
};

}  // namespace

Catalogue parse_csv(const Source& source, const CatalogueOptions& options, Diagnostics& warnings) {
  return CsvReader(source, options, warnings).read();
}

}  // namespace lcdglyph::detail

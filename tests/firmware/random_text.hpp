// Seeded screens of Russian, with more letters than there are slots.
#pragma once

#include <random>
#include <string>
#include <vector>

namespace lcdglyph::detail {

/// A letter for each cell, row by row.
inline std::vector<std::string> random_letters(std::mt19937& random, int cells) {
  static const std::string alphabet = "абвгдежзийклмнопрстуфхцчшщъыьэюяБГДЖИЙЛПФЯ";
  std::vector<std::string> letters(cells);
  for (std::string& letter : letters) {
    letter = random() % 4 == 0 ? std::string(1, " 1A"[random() % 3])
                               : alphabet.substr(random() % (alphabet.size() / 2) * 2, 2);
  }
  return letters;
}

inline std::string in_rows(const std::vector<std::string>& letters, std::size_t columns) {
  std::string text;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    text += letters[i] + (i % columns == columns - 1 ? "\n" : "");
  }
  return text;
}

}  // namespace lcdglyph::detail

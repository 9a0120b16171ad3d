#include "legibility.hpp"

#include <numeric>

namespace lcdglyph::detail {
namespace {

constexpr double blur = 0.9;
constexpr double dot_weight = 0.7;

const std::u32string digits = U"0123456789";
const std::u32string latin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const std::u32string russian =
    U"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюяЁё";

// One shape in two scripts: the Latin drawing is a reference for the Russian letter too.
const std::u32string russian_twins = U"АВЕКМНОРСТХаеорсух";
const std::u32string latin_twins = U"ABEKMHOPCTXaeopcyx";

/// The same for characters that are told apart by size or context, not by shape.
char32_t shape_class(char32_t character) {
  for (const std::u32string_view group : {U"0OoОо", U"1lI", U"3Зз", U"9g", U"6б"}) {
    if (group.find(character) != std::string::npos) return group.front();
  }
  constexpr std::u32string_view like_capitals = U"cpsuvwxzвгджийклмнпрстухцчшщъыьэюя";
  return like_capitals.find(character) != std::string::npos ? character - 0x20 : character;
}

Box box_of(const Shape& shape) {
  Box box;
  for (const auto& [x, y] : shape) box.include({static_cast<float>(x), static_cast<float>(y)});
  return box;
}

Topology topology_of(const Shape& shape) {
  const Box box = box_of(shape);
  Ink ink = Ink::around(box.x.low, box.y.low, box.x.size() + 1, box.y.size() + 1);
  for (const auto& [x, y] : shape) ink.pixels[ink.index(x, y)] = 1;
  return topology(ink, 1);
}

bool same_but_sideways(const Shape& first, const Shape& second) {
  return std::ranges::equal(first, second, [&](const auto& one, const auto& other) {
    return one.first - first.begin()->first == other.first - second.begin()->first &&
           one.second == other.second;
  });
}

}  // namespace

std::u32string scored_characters() { return digits + latin + russian; }

Judge::Traits::Traits(const Shape& shape) : topology(topology_of(shape)) {
  const Box box = box_of(shape);
  const double scale_x = 4 / std::max<double>(box.x.size(), 2.5);  // Narrow letters stay narrow.
  const double scale_y = 6 / std::max<double>(box.y.size(), 3);
  const auto splat = [&](int plane, double x, double y, double weight) {
    for (int row = 0; row < 7; ++row) {
      for (int column = 0; column < 5; ++column) {
        const double across = (2 + (x - box.x.middle()) * scale_x - column) / blur;
        const double down = (3 + (y - box.y.middle()) * scale_y - row) / blur;
        look[plane * 35 + row * 5 + column] +=
            weight * std::exp(-(across * across + down * down) / 2);
      }
    }
  };
  constexpr std::array<std::pair<int, int>, 4> links = {{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
  for (const auto& [x, y] : shape) {
    splat(4, x, y, dot_weight * std::sqrt(scale_x * scale_y));
    for (int plane = 0; plane < 4; ++plane) {
      const auto [dx, dy] = links[plane];
      const bool way_round =
          plane >= 2 && (shape.contains({x + dx, y}) || shape.contains({x, y + dy}));
      if (!shape.contains({x + dx, y + dy}) || way_round) continue;
      splat(plane, x + dx / 2.0, y + dy / 2.0, std::hypot(dx * scale_x, dy * scale_y));
    }
    blocks +=
        shape.contains({x + 1, y}) && shape.contains({x, y + 1}) && shape.contains({x + 1, y + 1});
  }
  const double total = std::accumulate(look.begin(), look.end(), 0.0);
  for (double& value : look) value = std::sqrt(value / total);
}

Judge::Judge() {
  for (const Shapes& font : reference_fonts(scored_characters())) {
    for (const auto& [character, shape] : font) {
      const Traits traits(shape);
      references_.emplace(character, traits);
      const std::size_t twin = latin_twins.find(character);
      if (twin != std::string::npos) references_.emplace(russian_twins[twin], traits);
    }
  }
}

Verdict Judge::verdict(char32_t character, const Shapes& font) const {
  const Shape& shape = font.at(character);
  if (shape.empty()) return {.blank = true};
  const Traits traits(shape);
  const std::u32string alphabet =
      digits + (russian.find(character) != std::string::npos ? russian : latin);

  Verdict verdict{.broken = true, .blotted = true};
  double best_likeness = 0;
  for (const auto& [rival, reference] : references_) {
    if (alphabet.find(rival) == std::string::npos) continue;
    const double likeness =
        std::inner_product(traits.look.begin(), traits.look.end(), reference.look.begin(), 0.0);
    if (likeness > best_likeness + 1e-12) {
      best_likeness = likeness;
      verdict.misread_as = shape_class(rival) != shape_class(character) ? rival : 0;
    }
    if (rival != character) continue;
    verdict.broken &= traits.topology != reference.topology;
    verdict.blotted &= traits.blocks > reference.blocks + 1;
  }
  verdict.collides = std::ranges::any_of(alphabet, [&](char32_t rival) {
    return rival != character && same_but_sideways(shape, font.at(rival));
  });
  return verdict;
}

}  // namespace lcdglyph::detail

#include "host/font/face.hpp"

#include FT_BITMAP_H
#include FT_OUTLINE_H

#include <fmt/core.h>

#include <span>

#include "host/base/names.hpp"
#include "host/base/quoting.hpp"
#include "host/font/font_file.hpp"

namespace lcdglyph::detail {
namespace {

constexpr int largest_rendering = 256;    ///< Pixels a side.
constexpr unsigned largest_bitmap = 512;  ///< Likewise.
constexpr int faces_listed = 24;
constexpr int style_shift = 16;  ///< FreeType keeps a variable font's named style in the high bits.
constexpr float subpixels = 64;  ///< FreeType's outlines are in 64ths of a pixel.

/// Pixels that are at least half covered.
Ink inked(const FT_Bitmap& grey, int left, int top) {
  const int columns = static_cast<int>(grey.width);
  const int rows = static_cast<int>(grey.rows);
  Ink ink = Ink::around(left, top, columns, rows);
  for (int y = 0; y < rows; ++y) {
    const unsigned char* row = grey.buffer + y * grey.pitch;
    std::transform(row, row + columns, &ink.pixels[ink.index(left, top + y)],
                   [half = grey.num_grays / 2](unsigned char level) { return level >= half; });
  }
  return ink;
}

/// Whole pixels around an outline, y upwards.
FT_BBox pixel_box(const FT_Outline& outline) {
  FT_BBox box;
  FT_Outline_Get_CBox(&outline, &box);
  return {box.xMin >> 6, box.yMin >> 6, (box.xMax >> 6) + 1, (box.yMax >> 6) + 1};
}

void project(FT_Outline& outline, float units_per_em, const Projection& projection) {
  for (FT_Vector& point : std::span(outline.points, outline.n_points)) {
    const float x = (point.x - point.y * projection.slant) / units_per_em;
    const float y = point.y / units_per_em;
    point = {std::lround((x * projection.scale.x + projection.shift.x) * subpixels),
             std::lround((y * projection.scale.y - projection.shift.y) * subpixels)};
  }
  const FT_BBox box = pixel_box(outline);
  const FT_Pos excess = std::max(box.xMax - box.xMin, box.yMax - box.yMin) / largest_rendering + 1;
  for (FT_Vector& point : std::span(outline.points, outline.n_points)) {
    point = {point.x / excess, point.y / excess};
  }
}

}  // namespace

Face::Face(const File& file, int index)
    : place_{file.name}, bytes_(unwrapped_font(file, warnings_)) {
  open(0);
  if (index != 0) choose(index);
  charmap_ = read_charmap(face_);
  if (charmap_.empty())
    throw Error(place_, "the font has no characters; it may be damaged or cut short");
  has_outlines_ = find_outlines();
  if (!has_outlines_ && strike_count() == 0) {
    throw Error(place_,
                "the font has neither outlines nor bitmaps; it may be damaged or cut short");
  }
}

void Face::open(int index) {
  if (face_ != nullptr) FT_Done_Face(face_);
  face_ = nullptr;
  const FT_Error error =
      FT_New_Memory_Face(freetype_.library(), reinterpret_cast<const FT_Byte*>(bytes_.data()),
                         static_cast<FT_Long>(bytes_.size()), index, &face_);
  if (error == FT_Err_Out_Of_Memory) {
    throw Error(place_, fmt::format("the font unpacks to more than the limit of {} MiB",
                                    font_memory_bytes / limits::mebibyte));
  }
  if (error != 0) refuse_as_font(bytes_, place_);
}

void Face::choose(int index) {
  const bool collection = face_->num_faces > 1;
  const FT_Long count = collection ? face_->num_faces : 1 + (face_->style_flags >> style_shift);
  const int shift = collection ? 0 : style_shift;
  if (index > 0 && index < count) return open(index << shift);

  std::vector<std::string> faces;
  for (int i = 0; i < std::min<FT_Long>(count, faces_listed); ++i) {
    open(i << shift);
    const auto text = [](const char* name) { return printable(name != nullptr ? name : ""); };
    faces.push_back(
        fmt::format("{} ({} {})", i, text(face_->family_name), text(face_->style_name)));
  }
  if (count > faces_listed) faces.push_back(fmt::format("and so on to {}", count - 1));
  throw Error(place_, fmt::format("there is no face {}; the file has {} {}", index,
                                  count == 1 ? "only face" : "faces", join(faces)));
}

/// A font of bitmaps may still call itself scalable, and have outlines that are all empty.
bool Face::find_outlines() const {
  if (!FT_IS_SCALABLE(face_) || face_->units_per_EM == 0) return false;
  return strike_count() == 0 || std::ranges::any_of(charmap_, [&](const auto& entry) {
           return FT_Load_Glyph(face_, entry.second, FT_LOAD_NO_SCALE) == 0 &&
                  face_->glyph->outline.n_points > 0;
         });
}

std::u32string Face::first_characters(std::size_t count) const {
  std::u32string characters;
  for (auto entry = charmap_.begin(); entry != charmap_.end() && characters.size() < count;
       ++entry) {
    characters += entry->first;
  }
  return characters;
}

void Face::check(FT_Error error, char32_t character) const {
  if (error == 0) return;
  throw Error(place_, fmt::format("the glyph of {} is damaged or cut short", describe(character)));
}

/// The bitmap that FreeType has loaded, of whatever depth.
Ink Face::loaded_ink(char32_t character) const {
  const FT_GlyphSlotRec& slot = *face_->glyph;
  if (slot.bitmap.width == 0 || slot.bitmap.rows == 0) return {};
  if (std::max(slot.bitmap.width, slot.bitmap.rows) > largest_bitmap) {
    throw Error(place_, fmt::format("the glyph of {} is larger than the limit of {} dots a side",
                                    describe(character), largest_bitmap));
  }
  FT_Bitmap grey;
  FT_Bitmap_Init(&grey);
  check(FT_Bitmap_Convert(slot.library, &slot.bitmap, &grey, 1), character);
  Ink ink = inked(grey, slot.bitmap_left, -slot.bitmap_top);
  FT_Bitmap_Done(slot.library, &grey);
  return ink;
}

Ink Face::bitmap(char32_t character, int strike) const {
  check(FT_Select_Size(face_, strike), character);
  const FT_Error error = FT_Load_Glyph(face_, charmap_.at(character), FT_LOAD_SBITS_ONLY);
  if (FT_IS_SFNT(face_) && (error == FT_Err_Invalid_Argument || error == FT_Err_Missing_Bitmap))
    return {};
  check(error, character);
  return loaded_ink(character);
}

Ink Face::hinted(char32_t character, int pixels_per_em) const {
  constexpr FT_Int32 flags =
      FT_LOAD_RENDER | FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT | FT_LOAD_NO_BITMAP;
  if (face_->size->metrics.y_ppem != pixels_per_em) {
    check(FT_Set_Pixel_Sizes(face_, 0, pixels_per_em), character);
  }
  check(FT_Load_Glyph(face_, charmap_.at(character), flags), character);
  return loaded_ink(character);
}

FT_Outline& Face::load_outline(char32_t character) const {
  check(FT_Load_Glyph(face_, charmap_.at(character), FT_LOAD_NO_SCALE), character);
  return face_->glyph->outline;
}

Ink Face::render(char32_t character, const Projection& projection) const {
  FT_Outline& outline = load_outline(character);
  if (outline.n_points == 0) return {};
  project(outline, face_->units_per_EM, projection);
  const FT_BBox box = pixel_box(outline);
  FT_Outline_Translate(&outline, -box.xMin * 64, -box.yMin * 64);

  FT_Bitmap grey{.rows = static_cast<unsigned>(box.yMax - box.yMin),
                 .width = static_cast<unsigned>(box.xMax - box.xMin),
                 .pitch = static_cast<int>(box.xMax - box.xMin),
                 .num_grays = 256,
                 .pixel_mode = FT_PIXEL_MODE_GRAY};
  std::vector<unsigned char> levels(grey.rows * grey.width);
  grey.buffer = levels.data();
  check(FT_Outline_Get_Bitmap(freetype_.library(), &outline, &grey), character);
  return inked(grey, static_cast<int>(box.xMin), static_cast<int>(-box.yMax));
}

std::vector<Contour> Face::contours(char32_t character) const {
  const FT_Outline& outline = load_outline(character);
  const float em = face_->units_per_EM;
  std::vector<Contour> found(outline.n_contours);
  int i = 0;
  for (std::size_t contour = 0; contour < found.size(); ++contour) {
    for (; i <= outline.contours[contour]; ++i) {
      found[contour].points.push_back({outline.points[i].x / em, -outline.points[i].y / em});
      found[contour].curved |= FT_CURVE_TAG(outline.tags[i]) != FT_CURVE_TAG_ON;
    }
  }
  return found;
}

}  // namespace lcdglyph::detail

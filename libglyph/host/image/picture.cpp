#include "host/image/picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <lcdglyph/error.hpp>

#include "host/image/file_type.hpp"
#include "host/image/stb.hpp"

namespace lcdglyph::detail {
namespace {

std::string why_not_a_picture(std::string_view bytes) {
  if (bytes.empty()) return "the file is empty";
  const std::string_view type = file_type(bytes).phrase;
  if (type.empty()) return "this is not a PNG, BMP or JPEG picture";
  return fmt::format("this is {}; pictures must be PNG, BMP or JPEG", type);
}

void check_picture_size(const PictureHeader& header, const Place& file) {
  const auto refuse = [&](const std::string& why) {
    throw Error(file, fmt::format("the picture is {}x{}, {}", header.width, header.height, why));
  };
  if (header.width == 0 || header.height == 0) refuse("so it is empty or damaged");
  if (std::max(header.width, header.height) > limits::picture_side) {
    refuse(fmt::format("over the limit of {} pixels a side", limits::picture_side));
  }
  if (header.width * header.height > limits::picture_pixels) {
    refuse(fmt::format("over the limit of {} million pixels", limits::picture_pixels / 1'000'000));
  }
}

/// EXIF numbers the four ways to flip a picture from 1, and the same with its axes swapped from 5.
Picture upright(Picture stored, int orientation) {
  if (orientation == 1) return stored;
  const bool turned = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool from_below =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  const int width = stored.width();
  const int height = stored.height();
  Picture picture(turned ? height : width, turned ? width : height, {});
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      (turned ? picture.at(y, x) : picture.at(x, y)) =
          stored.at(from_right ? width - 1 - x : x, from_below ? height - 1 - y : y);
    }
  }
  return picture;
}

}  // namespace

bool is_picture(std::string_view bytes) { return file_type(bytes).kind == FileType::Kind::picture; }

Picture decode_picture(std::string_view bytes, const std::string& name) {
  const Place file{name};
  if (!is_picture(bytes)) throw Error(file, why_not_a_picture(bytes));
  const std::string_view type = file_type(bytes).name;
  const auto inspect = type == "PNG" ? inspect_png : type == "BMP" ? inspect_bmp : inspect_jpeg;
  const PictureHeader header = inspect(bytes, file);
  check_picture_size(header, file);
  const auto plain = type == "BMP" ? plain_bmp(bytes, file) : std::nullopt;
  Picture picture = stb_decode(plain ? *plain : bytes, header, type, file);
  // Editors leave any colour under a clear pixel, and none of it should count.
  std::ranges::replace_if(
      picture.values(), [](Colour colour) { return colour.a == 0; }, Colour{0, 0, 0, 0});
  return upright(std::move(picture), header.orientation);
}

}  // namespace lcdglyph::detail

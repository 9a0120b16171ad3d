#include "host/image/stb.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_BMP
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ASSERT(condition) static_cast<void>(0)
#define STBI_MAX_DIMENSIONS lcdglyph::detail::limits::picture_side
// Zeroed, so that what a damaged file leaves unwritten is the same on every run.
#define STBI_MALLOC(size) std::calloc(size, 1)
#define STBI_REALLOC std::realloc
#define STBI_FREE std::free
#include <stb_image.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace lcdglyph::detail {

static_assert(sizeof(Colour) == STBI_rgb_alpha);

namespace {

/// stb inflates as much as a file holds, whatever size its header claims. So this tries it first.
bool inflates_too_far(const PictureHeader& header) {
  // Eight bytes a pixel at most, a filter's byte for each row of each pass, and room for padding.
  const int room = static_cast<int>(8 * (header.width + 1) * header.height + (1 << 16));
  const auto block = std::make_unique_for_overwrite<char[]>(room);
  const std::string& data = header.deflated;
  const auto inflate =
      header.bare_deflate ? stbi_zlib_decode_noheader_buffer : stbi_zlib_decode_buffer;
  return inflate(block.get(), room, data.data(), static_cast<int>(data.size())) < 0 &&
         stbi_failure_reason() != nullptr &&
         stbi_failure_reason() == std::string_view("output buffer limit");
}

}  // namespace

Picture stb_decode(std::string_view bytes, const PictureHeader& header, std::string_view type,
                   const Place& file) {
  const auto damaged = [&](std::string_view reason) {
    return Error(file, fmt::format("the {} is damaged or of a rare kind: {}", type, reason));
  };
  const auto* start = reinterpret_cast<const stbi_uc*>(bytes.data());
  int width = 0;
  int height = 0;
  stbi_info_from_memory(start, bytes.size(), &width, &height, nullptr);
  if (width > header.width || std::abs(std::int64_t{height}) > header.height ||
      (!header.deflated.empty() && inflates_too_far(header))) {
    throw damaged(fmt::format("more data than {}x{} pixels hold", header.width, header.height));
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(start, bytes.size(), &width, &height, nullptr, STBI_rgb_alpha),
      stbi_image_free);
  if (!pixels) throw damaged(stbi_failure_reason() != nullptr ? stbi_failure_reason() : "bad data");
  Picture picture(width, height, {});
  std::memcpy(static_cast<void*>(picture.values().data()), pixels.get(),
              picture.values().size() * sizeof(Colour));
  return picture;
}

std::string to_png(const Picture& picture) {
  std::string png;
  const auto append = [](void* file, void* bytes, int size) {
    static_cast<std::string*>(file)->append(static_cast<const char*>(bytes), size);
  };
  if (stbi_write_png_to_func(append, &png, picture.width(), picture.height(), STBI_rgb_alpha,
                             picture.values().data(), 0) == 0) {
    throw std::bad_alloc();
  }
  return png;
}

}  // namespace lcdglyph::detail

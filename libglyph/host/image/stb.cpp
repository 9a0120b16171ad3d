#include "host/image/stb.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>

namespace lcdglyph::detail {
namespace {

/// stb inflates as much as a file holds, whatever size its header claims. This stops it.
thread_local std::size_t largest_block = 0;

/// Zeroed, so that what a damaged file leaves unwritten is the same on every run.
void* new_block(std::size_t size) { return size > largest_block ? nullptr : std::calloc(size, 1); }

void* resized_block(void* block, std::size_t size) {
  return size > largest_block ? nullptr : std::realloc(block, size);
}

}  // namespace
}  // namespace lcdglyph::detail

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_ONLY_BMP
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ASSERT(condition) static_cast<void>(0)
#define STBI_MAX_DIMENSIONS lcdglyph::detail::limits::picture_side
#define STBI_MALLOC lcdglyph::detail::new_block
#define STBI_REALLOC lcdglyph::detail::resized_block
#define STBI_FREE std::free
#include <stb_image.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace lcdglyph::detail {

static_assert(sizeof(Colour) == STBI_rgb_alpha);

Picture stb_decode(std::string_view bytes, const PictureHeader& header, std::string_view type,
                   const Place& file) {
  // Eight bytes a pixel at most, in whole JPEG blocks, in a buffer that grows by doubling.
  largest_block = 16 * (header.width + 32) * (header.height + 32) + 2 * bytes.size() + (1 << 20);
  int width = 0;
  int height = 0;
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()), bytes.size(), &width,
                            &height, nullptr, STBI_rgb_alpha),
      stbi_image_free);
  if (!pixels) {
    std::string reason = stbi_failure_reason() != nullptr ? stbi_failure_reason() : "bad data";
    if (reason == "outofmem") {
      reason = fmt::format("more data than {}x{} pixels hold", header.width, header.height);
    }
    throw Error(file, fmt::format("the {} is damaged or of a rare kind: {}", type, reason));
  }
  Picture picture(width, height, {});
  std::memcpy(static_cast<void*>(&picture.at(0, 0)), pixels.get(),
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

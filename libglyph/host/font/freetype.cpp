#include "host/font/freetype.hpp"

#include FT_MODULE_H

#include <cstdlib>
#include <new>

namespace lcdglyph::detail {
namespace {

/// Comes before each block, since FreeType does not say how much it frees.
struct alignas(std::max_align_t) BlockHeader {
  std::size_t bytes;
};

void* resize_block(FT_Memory memory, long /*old_size*/, long size, void* block) {
  std::size_t& used = *static_cast<std::size_t*>(memory->user);
  BlockHeader* header = block != nullptr ? static_cast<BlockHeader*>(block) - 1 : nullptr;
  const std::size_t others = used - (header != nullptr ? header->bytes : 0);
  const std::size_t bytes = sizeof(BlockHeader) + size;
  if (bytes > font_memory_bytes - others) return nullptr;
  header = static_cast<BlockHeader*>(std::realloc(header, bytes));
  if (header == nullptr) return nullptr;
  header->bytes = bytes;
  used = others + bytes;
  return header + 1;
}

void* allocate_block(FT_Memory memory, long size) { return resize_block(memory, 0, size, nullptr); }

void free_block(FT_Memory memory, void* block) {
  if (block == nullptr) return;
  BlockHeader* header = static_cast<BlockHeader*>(block) - 1;
  *static_cast<std::size_t*>(memory->user) -= header->bytes;
  std::free(header);
}

}  // namespace

FreeType::FreeType() : memory_{&used_bytes_, allocate_block, free_block, resize_block} {
  if (FT_New_Library(&memory_, &library_) != 0) throw std::bad_alloc();
  FT_Add_Default_Modules(library_);
}

FreeType::~FreeType() { FT_Done_Library(library_); }

}  // namespace lcdglyph::detail

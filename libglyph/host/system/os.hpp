// The calls in which POSIX and Windows differ; posix.cpp and windows.cpp have one side each. A
// call that fails sets errno, and gives false or a negative number. All streams are binary.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace lcdglyph::detail::os {

constexpr int standard_input = 0;
constexpr int standard_output = 1;
constexpr int standard_error = 2;

int duplicate(int descriptor);
int open_to_read(const std::filesystem::path& path);

/// Exists, and is no regular file: a device, a pipe or a folder.
bool is_special(const std::filesystem::path& path);
int open_special(const std::filesystem::path& path);

/// Makes a new file that is to replace `target`. Fails if that may not be written.
int create_draft(const std::filesystem::path& draft, const std::filesystem::path& target);

bool close(int descriptor);

/// Known for a regular file.
std::optional<std::uintmax_t> size_of(int descriptor);

/// Whether bytes wait to be read from a pipe.
bool has_arrived(int descriptor);

/// Appends what has arrived, up to some tens of kilobytes, and gives its size: 0 at the end.
std::ptrdiff_t read_some(int descriptor, std::string& bytes);

/// For a terminal, the bytes must be whole characters of UTF-8.
bool write_all(int descriptor, std::string_view bytes);

/// Whether the descriptor is open on the file of that name.
bool is_open_on(int descriptor, const std::filesystem::path& path);

/// The file that a chain of symbolic links ends at.
std::filesystem::path behind_links(std::filesystem::path path);

/// In one step, whether or not the target exists.
bool replace(const std::filesystem::path& draft, const std::filesystem::path& target);

/// Safe to call from a signal handler, and while the file is open.
void remove(const std::filesystem::path::value_type* path) noexcept;

int process_id();

bool is_terminal(int descriptor);

/// Has a terminal obey escape sequences. False if it cannot.
bool enable_escapes(int descriptor);

}  // namespace lcdglyph::detail::os

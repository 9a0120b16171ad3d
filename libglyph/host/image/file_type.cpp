#include "host/image/file_type.hpp"

#include <fmt/core.h>

#include "host/base/error.hpp"

namespace lcdglyph::detail {
namespace {

using namespace std::string_view_literals;

constexpr FileType picture_file(std::string_view name, std::string_view phrase) {
  return {FileType::Kind::picture, name, phrase};
}

constexpr FileType font_file(std::string_view name, std::string_view phrase) {
  return {FileType::Kind::font, name, phrase};
}

constexpr FileType other_file(std::string_view phrase, std::string_view advice = "") {
  return {FileType::Kind::other, "", phrase, advice};
}

/// In a signature, '?' is any byte. Where the letters could start a text, a zero follows them.
constexpr std::pair<std::string_view, FileType> file_signatures[] = {
    {"\x89PNG\r\n\x1A\n", picture_file("PNG", "a PNG picture")},
    {"\xFF\xD8\xFF", picture_file("JPEG", "a JPEG picture")},
    {"BM??????????????\0\0"sv, picture_file("BMP", "a BMP picture")},
    {"\0\1\0\0\0"sv, font_file("TrueType", "a TrueType font")},
    {"true\0"sv, font_file("TrueType", "a TrueType font")},
    {"ttcf\0"sv, font_file("TrueType collection", "a TrueType font")},
    {"OTTO\0"sv, font_file("OpenType", "an OpenType font")},
    {"wOFF", font_file("WOFF", "a WOFF font")},
    {"wOF2", font_file("WOFF2", "a WOFF font")},
    {"\1fcp", font_file("PCF", "a PCF font")},
    {"STARTFONT", font_file("BDF", "a BDF font")},
    {"%!", font_file("PostScript", "a PostScript font or document")},
    {"\x89PNG", other_file("a PNG damaged by a transfer as text")},
    {"GIF8?a", other_file("a GIF picture")},
    {"RIFF????WEBPVP8", other_file("a WebP picture")},
    {"II*\0"sv, other_file("a TIFF picture")},
    {"MM\0*"sv, other_file("a TIFF picture")},
    {"????ftypavif", other_file("an AVIF picture")},
    {"????ftyphei", other_file("a HEIC picture")},
    {"????ftypmif1", other_file("a HEIC picture")},
    {"\0\0\1\0"sv, other_file("a Windows icon")},
    {"8BPS\0"sv, other_file("a Photoshop file")},
    {"gimp xcf", other_file("a GIMP file")},
    {"/* XPM */", other_file("an XPM picture")},
    {"%PDF-", other_file("a PDF document")},
    {"PK\3\4", other_file("a ZIP archive", "unpack it first")},
    {"\x1F\x8B\x08", other_file("a gzip archive", "unpack it first")},
    {"version https://git-lfs", other_file("a Git LFS pointer", "run `git lfs pull`")},
};

bool has_signature(std::string_view bytes, std::string_view signature) {
  return bytes.size() >= signature.size() &&
         std::equal(signature.begin(), signature.end(), bytes.begin(),
                    [](char wanted, char byte) { return wanted == '?' || wanted == byte; });
}

}  // namespace

FileType file_type(std::string_view bytes) {
  for (const auto& [signature, type] : file_signatures) {
    if (has_signature(bytes, signature)) return type;
  }
  const std::string_view start = bytes.substr(0, 1024);
  const auto has_tag = [&](std::string_view tag) {
    return start.find('<') < 8 && start.find(tag) != std::string_view::npos;
  };
  if (has_tag("<!DOCTYPE html") || has_tag("<!doctype html") || has_tag("<html")) {
    return other_file("a web page", "download the file itself");
  }
  if (has_tag("<svg")) return other_file("an SVG picture");
  const bool netpbm = start.size() > 3 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
                      start[2] == '\n' && start[3] >= '1' && start[3] <= '9';
  return netpbm ? other_file("a Netpbm picture") : FileType{};
}

void refuse_file_type(const FileType& type, std::string_view wanted, const Place& file) {
  using Job = WrongJobError::Job;
  const std::string message = fmt::format("this is {}, not {}{}{}", type.phrase, wanted,
                                          type.advice.empty() ? "" : "; ", type.advice);
  if (type.kind == FileType::Kind::other) throw Error(file, message);
  throw WrongJobError(file, message, type.kind == FileType::Kind::font ? Job::font : Job::picture);
}

}  // namespace lcdglyph::detail

#include "host/font/charmap.hpp"

#include FT_BDF_H
#include FT_WINFONTS_H

#include <string>

#include "host/base/names.hpp"
#include "host/unicode/encoding.hpp"
#include "host/unicode/utf.hpp"

namespace lcdglyph::detail {
namespace {

struct LegacyEncoding {
  std::string name;        ///< As ICU knows it; empty where the codes are Unicode's.
  FT_ULong high_bits = 0;  ///< Set in each code, where X11 leaves out those that EUC has.
};

/// From the registry and encoding that end an X11 font's name: "KOI8-R", "microsoft-cp1251".
LegacyEncoding x11_encoding(const std::string& registry, const std::string& encoding) {
  if (registry.empty() || registry == "iso10646" || encoding == "fontspecific") return {};
  if (registry.starts_with("jisx0201")) return {"shift-jis"};
  if (registry.starts_with("jisx0208")) return {"euc-jp", 0x8080};
  if (registry.starts_with("gb2312")) return {"gb2312", 0x8080};
  if (registry.starts_with("ksc5601")) return {"euc-kr", 0x8080};
  const std::string both = registry + "-" + encoding;
  for (const std::string& name : {both, encoding, registry}) {
    if (name.size() > 2 && is_known_encoding(name)) return {name};
  }
  return {"us-ascii"};
}

/// By the character set in the header of a Windows bitmap font.
constexpr std::pair<int, const char*> windows_encodings[] = {
    {FT_WinFNT_ID_CP1250, "windows-1250"}, {FT_WinFNT_ID_CP1251, "windows-1251"},
    {FT_WinFNT_ID_CP1253, "windows-1253"}, {FT_WinFNT_ID_CP1254, "windows-1254"},
    {FT_WinFNT_ID_CP1257, "windows-1257"}, {FT_WinFNT_ID_OEM, "cp437"}};

constexpr std::pair<FT_Encoding, const char*> charmap_encodings[] = {
    {FT_ENCODING_APPLE_ROMAN, "macintosh"},
    {FT_ENCODING_SJIS, "shift-jis"},
    {FT_ENCODING_PRC, "gbk"},
    {FT_ENCODING_BIG5, "big5"},
    {FT_ENCODING_WANSUNG, "euc-kr"}};

LegacyEncoding legacy_encoding(FT_Face face) {
  const char* registry = nullptr;
  const char* encoding = nullptr;
  if (FT_Get_BDF_Charset_ID(face, &encoding, &registry) == 0 && registry != nullptr &&
      encoding != nullptr) {
    return x11_encoding(ascii_lower(registry), ascii_lower(encoding));
  }
  if (FT_WinFNT_HeaderRec header; FT_Get_WinFNT_Header(face, &header) == 0) {
    for (const auto& [charset, name] : windows_encodings) {
      if (charset == header.charset) return {name};
    }
    return {"windows-1252"};
  }
  for (const auto& [tag, name] : charmap_encodings) {
    if (tag == face->charmap->encoding) return {name};
  }
  return {};
}

/// The glyphs by their codes in the face's own encoding.
Charmap coded_glyphs(FT_Face face) {
  Charmap glyphs;
  FT_UInt glyph = 0;
  for (FT_ULong code = FT_Get_First_Char(face, &glyph); glyph != 0 && code < code_point_count;
       code = FT_Get_Next_Char(face, code, &glyph)) {
    glyphs.emplace_hint(glyphs.end(), code, glyph);
  }
  return glyphs;
}

Charmap decoded_glyphs(const Charmap& glyphs, const LegacyEncoding& encoding) {
  Charmap decoded;
  for (const auto& [listed_code, glyph] : glyphs) {
    const FT_ULong code = listed_code | encoding.high_bits;
    std::string bytes(1, static_cast<char>(code));
    if (code > 0xFF) bytes.insert(0, 1, static_cast<char>(code >> 8));
    std::string text;
    if (code <= 0xFFFF && Converter(encoding.name).convert(bytes, true, text) &&
        length(text) == 1) {
      decoded.emplace(first_character(text), glyph);
    }
  }
  return decoded;
}

}  // namespace

Charmap read_charmap(FT_Face face) {
  if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0) return coded_glyphs(face);
  if (face->num_charmaps == 0) return {};
  if (FT_Select_Charmap(face, FT_ENCODING_MS_SYMBOL) != 0 &&
      FT_Set_Charmap(face, face->charmaps[0]) != 0)
    return {};

  Charmap glyphs = coded_glyphs(face);
  if (face->charmap->encoding == FT_ENCODING_MS_SYMBOL) {
    // Windows shows U+F041 of such a font for the letter A.
    for (char32_t code = 0x20; code <= 0xFF; ++code) {
      if (const auto found = glyphs.find(0xF000 + code); found != glyphs.end())
        glyphs.emplace(code, found->second);
    }
  }
  const LegacyEncoding encoding = legacy_encoding(face);
  return encoding.name.empty() ? glyphs : decoded_glyphs(glyphs, encoding);
}

}  // namespace lcdglyph::detail

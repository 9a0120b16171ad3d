#include "host/charset/romanizer.hpp"

#include "support/catch.hpp"

namespace lcdglyph::detail {
namespace {

TEST_CASE("whole text is romanized by its language's rules") {
  const auto [language, text, latin] = GENERATE(table<std::string, std::string, std::string>({
      {"", "Жук ЖУК Ж", "Zhuk ZHUK Zh"},
      {"ru", "Если щука", "Yesli shchuka"},
      {"uk", "Київ, Згорани, Юрій, Знам’янка", "Kyiv, Zghorany, Yurii, Znam’ianka"},
      {"bg", "Търговище", "Targovishte"},
      {"sr", "Ђорђе Чачак", "Djordje Cacak"},
      {"el", "Ευχαριστώ, ούζο, αύριο", "Efcharisto, ouzo, avrio"},
      {"de-AT", "Grüße, ÖL", "Gruesse, OEL"},
      {"fi", "Hyvää", "Hyvaa"},
      {"vi", "Đường", "Duong"},
      {"ja", "メニュー きって 漢字", "menyu kitte 漢字"},
      {"", "ｶﾞｽ ﾊﾟﾝ ｺｰﾋｰ", "gasu pan kohi"},
      {"", "21°C →", "21°C →"},
  }));
  CHECK(Romanizer(language).text(text).text == latin);
}

TEST_CASE("each byte of the result knows what it spells") {
  CHECK(Romanizer("").text("aЖb").origins == std::vector<std::uint32_t>{0, 1, 1, 3, 4});
}

}  // namespace
}  // namespace lcdglyph::detail
